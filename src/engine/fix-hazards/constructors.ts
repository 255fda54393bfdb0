// Only a plain `function` can be constructed: a method, an arrow function and an `async` function cannot.
import type { TSESTree } from '@typescript-eslint/types';
import { memoized } from '../../base/memoized.ts';
import type { Edit } from '../../base/text/range.ts';
import { ownerOfThis } from '../../syntax/ast/ancestors.ts';
import { methodOf } from '../../syntax/ast/functions.ts';
import { getPropertyName } from '../../syntax/ast/members.ts';
import { returnStatementsOf } from '../../syntax/ast/statements.ts';
import { walk } from '../../syntax/ast/traversal.ts';
import { isAssignmentTarget, isCallee, outermostWrapper, skipWrappers } from '../../syntax/ast/wrappers.ts';
import type { Scopes } from '../../syntax/scopes.ts';
import type { Source } from '../../syntax/source.ts';
import { addedMatches, nodesStartingIn, type EditedFile } from './edited-file.ts';

type PlainFunction = TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

/** What a file does with properties, by their names. */
interface PropertyUses {
  called: Set<string | null>;
  /** Read for anything but a call, after which the value can go anywhere. */
  read: Set<string | null>;
  /** The file constructs a value that could be any function, as `new factories[kind]()` does. */
  constructsUnknown: boolean;
}

const usesByFile = new WeakMap<Source, PropertyUses>();

export function removesConstructor(edit: Edit, file: EditedFile): boolean {
  const { source } = file;
  if (addedMatches(/\bfunction\b/g, edit, source) >= 0 && addedMatches(/\basync\b/g, edit, source) <= 0) return false;
  return nodesStartingIn(edit.range, source).some((node) => isConstructible(node) && mayBeConstructed(node, file));
}

function isConstructible(node: TSESTree.Node): node is PlainFunction {
  if (node.type !== 'FunctionDeclaration' && node.type !== 'FunctionExpression') return false;
  const { parent } = node;
  return !node.async && !node.generator && !(parent.type === 'Property' ? parent.method : methodOf(node));
}

function mayBeConstructed(fn: PlainFunction, { source, scopes }: EditedFile): boolean {
  const uses = memoized(usesByFile, source, () => propertyUsesIn(source, scopes));
  const value = outermostWrapper(fn);
  if (uses.constructsUnknown || isUsedAsConstructor(value)) return true;
  const holder = value.parent!;
  const key = getPropertyName(holder.type === 'AssignmentExpression' ? holder.left : holder, scopes);
  const variables = [fn, ...(holder.type === 'VariableDeclarator' ? [holder] : [])]
    .flatMap((node) => scopes.declaredBy(node))
    .filter(({ defs }) => defs[0]?.type !== 'Parameter');
  const references = variables.flatMap((variable) => variable.references).filter((reference) => reference.isRead());
  if ([key ?? '', ...variables.map(({ name }) => name)].some(isConstructorName)) return true;
  if ((key !== null && uses.read.has(key)) || references.some(({ identifier }) => !isCallee(identifier))) return true;

  const own = [...walk(fn)].filter(
    (node) => /^(?:MetaProperty|ThisExpression)$/.test(node.type) && ownerOfThis(node) === fn,
  );
  if (own.some((node) => node.type === 'MetaProperty' && node.meta.name === 'new')) return true;
  // Other files are not seen, so a function that fills in `this` and that nothing here calls is taken for one.
  const isCalled = key === null ? references.length > 0 || variables.length === 0 : uses.called.has(key);
  const fillsThis = own.some(({ parent }) => parent?.type === 'MemberExpression' && isAssignmentTarget(parent));
  return !isCalled && fillsThis && returnStatementsOf(fn).every(({ argument }) => !argument);
}

function isConstructorName(name: string): boolean {
  return name === 'constructor' || /^[_$\d]*\p{Lu}/u.test(name);
}

/** Whether the node follows `new` or `extends`. */
function isUsedAsConstructor(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === 'NewExpression') return parent.callee === node;
  return parent !== undefined && 'superClass' in parent && parent.superClass === node;
}

function propertyUsesIn(source: Source, scopes: Scopes): PropertyUses {
  const uses: PropertyUses = { called: new Set(), read: new Set(), constructsUnknown: false };
  for (const node of walk(source.ast)) {
    if (node.type === 'MemberExpression' ? !isAssignmentTarget(node) : node.parent?.type === 'ObjectPattern') {
      (isCallee(node) ? uses.called : uses.read).add(getPropertyName(node, scopes));
    }
    if (isUsedAsConstructor(node)) uses.constructsUnknown ||= mayBeAnyFunction(skipWrappers(node), scopes);
  }
  return uses;
}

/** False for a global, an import, a declared class or function, and a property whose name is known. */
function mayBeAnyFunction(node: TSESTree.Node, scopes: Scopes): boolean {
  if (node.type === 'MemberExpression') return node.computed && getPropertyName(node, scopes) === null;
  if (node.type !== 'Identifier') return node.type === 'CallExpression';
  const definition = scopes.referenceOf(node)?.resolved?.defs[0];
  if (definition?.type !== 'Variable') return definition?.type === 'Parameter';
  const { parent: holder } = definition.name;
  if (holder.type === 'Property') return holder.computed;
  const { init } = definition.node;
  if (!init) return !definition.parent.declare;
  const value = skipWrappers(init);
  const isRequired =
    value.type === 'CallExpression' && value.callee.type === 'Identifier' && value.callee.name === 'require';
  return value.type === 'Identifier' || (!isRequired && mayBeAnyFunction(value, scopes));
}
