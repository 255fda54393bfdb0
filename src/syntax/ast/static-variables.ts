// Which variables `getStaticValue` may follow.
import type { Variable } from '@typescript-eslint/scope-manager';
import type { TSESTree } from '@typescript-eslint/types';
import { isCallee, isMutated, outermostWrapper } from './wrappers.ts';

/** The initializer that gives the variable the only value it can have at the use, if there is one. */
export function onlyValueOf(variable: Variable, use: TSESTree.Identifier): TSESTree.Expression | undefined {
  const [definition, ...others] = variable.defs.filter((candidate) => candidate.isVariableDefinition);
  if (definition?.type !== 'Variable' || others.length > 0) return undefined;
  const { id, init, parent: declaration, range } = definition.node;
  if (!init || id.type !== 'Identifier') return undefined;
  if (declaration.kind === 'const') return init;
  if (variable.references.some((reference) => reference.isWrite() && !reference.init)) return undefined;
  if (declaration.kind !== 'var') return init;
  // Outside its block or before its declaration, a `var` may still be `undefined`.
  const block = declaration.parent.type === 'ExportNamedDeclaration' ? declaration.parent.parent : declaration.parent;
  const isAssigned = range[1] <= use.range[0] && use.range[1] <= block.range[1] && block.type !== 'IfStatement';
  return isAssigned ? init : undefined;
}

/** Whether nothing changes the object that the variable holds. Only this use may pass it on. */
export function isOnlyReadElsewhere({ references }: Variable, use: TSESTree.Identifier): boolean {
  return references.every(({ init, identifier }) => init === true || isOnlyRead(identifier, identifier === use));
}

const CHANGING_METHODS = /^(?:add|clear|copyWithin|delete|fill|pop|push|reverse|set|shift|sort|splice|unshift)$/u;

/** Whether this use leaves an object as it is. Changes made through an alias of an inner object are not seen. */
function isOnlyRead(identifier: TSESTree.Node, mayPassOn: boolean): boolean {
  let node = outermostWrapper(identifier);
  let member: TSESTree.MemberExpression | undefined;
  while (node.parent?.type === 'MemberExpression' && node.parent.object === node) {
    member = node.parent;
    node = outermostWrapper(member);
  }
  if (!member) return mayPassOn || node.parent?.type === 'SpreadElement' || node.parent?.type === 'TSTypeQuery';
  if (isMutated(node)) return false;
  const { computed, property } = member;
  return !isCallee(node) || (!computed && !CHANGING_METHODS.test(property.name));
}
