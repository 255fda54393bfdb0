import type { Scopes, TSESTree, Variable } from 'tslint-ng';
import { isIdentifier, skipWrappers, walk } from 'tslint-ng/ast';
import { valueDestructuredBy } from '../../shared/syntax/binding-patterns.ts';
import { isStatic, type Class } from '../shared/members.ts';
import { memberOwningThis } from '../shared/this.ts';

/**
 * Whether an expression may hold a `private` member of the class, which its name alone does not tell.
 * True unless the syntax shows otherwise, so that a member in use is not reported.
 */
export function mayHold(receiver: TSESTree.Node, owner: Class, onClass: boolean, scopes: Scopes): boolean {
  const node = skipWrappers(receiver);
  if (node.type === 'ThisExpression') {
    const member = memberOwningThis(node);
    return !member || (member.parent === owner.body && isStatic(member) === onClass);
  }
  if (node.type === 'ObjectPattern') return node.typeAnnotation !== undefined && mentions(node.typeAnnotation, owner);
  if (node.type !== 'Identifier') return true;
  if (node.name === owner.id?.name) return onClass;
  const variable = scopes.referenceOf(node)?.resolved;
  const definition = variable?.defs[0];
  if (!variable || !definition || definition.type === 'ImportBinding') return false;
  const annotation = definition.name.type === 'Identifier' && definition.name.typeAnnotation;
  return !annotation || node !== receiver || mentions(annotation, owner) || isTestedFor(variable, owner);
}

/** `value instanceof Owner` narrows the variable, whatever its annotation says. */
function isTestedFor({ references }: Variable, owner: Class): boolean {
  return references.some(
    ({ identifier: { parent } }) =>
      parent.type === 'BinaryExpression' &&
      parent.operator === 'instanceof' &&
      isIdentifier(parent.right) &&
      parent.right.name === owner.id?.name,
  );
}

function mentions(annotation: TSESTree.TSTypeAnnotation, owner: Class): boolean {
  for (const node of walk(annotation)) {
    if (node.type === 'TSThisType' || (node.type === 'Identifier' && node.name === owner.id?.name)) return true;
  }
  return false;
}

/** What a pattern takes apart. Where no expression stands for that, the pattern itself. */
export function receiverOf(pattern: TSESTree.ObjectPattern): TSESTree.Node {
  return pattern.typeAnnotation ? pattern : (valueDestructuredBy(pattern) ?? pattern);
}
