import type { Source, TSESTree } from 'tslint-ng';
import { haveSameTokens, isNodeOfTypes, isRegexLiteral, walk } from 'tslint-ng/ast';
import { isAccessOrCall, receiverOf, type AccessOrCall } from '../../shared/syntax/access-chains.ts';

/** `a.b[c](d)` as the root `a` and three accesses. `?.` and `!` make no difference to a path. */
export interface AccessPath {
  root: TSESTree.Node;
  accesses: readonly AccessOrCall[];
}

/** A chain in parentheses, as in `(a?.b).c`, does not skip what follows it, and so is a root. */
export function pathOf(node: TSESTree.Node): AccessPath {
  const accesses: AccessOrCall[] = [];
  let root = skipNonNull(node);
  if (root.type === 'ChainExpression') root = skipNonNull(root.expression);
  for (; isAccessOrCall(root); root = skipNonNull(receiverOf(root))) accesses.push(root);
  return { root, accesses: accesses.reverse() };
}

/** Whether `path` is `prefix`, with or without further accesses. */
export function startsWith(path: AccessPath, prefix: AccessPath, source: Source): boolean {
  return (
    path.accesses.length >= prefix.accesses.length &&
    haveSameTokens(path.root, prefix.root, source) &&
    prefix.accesses.every((access, index) => isSameAccess(access, path.accesses[index]!, source))
  );
}

const givesNewValue = isNodeOfTypes([
  'ArrayExpression',
  'ArrowFunctionExpression',
  'AssignmentExpression',
  'ClassExpression',
  'FunctionExpression',
  'JSXElement',
  'JSXFragment',
  'NewExpression',
  'ObjectExpression',
  'UpdateExpression',
  'YieldExpression',
]);

/** Whether a second copy of the expression can be taken to mean the same value. */
export function isRepeatable(node: TSESTree.Node): boolean {
  for (const inner of walk(node)) if (givesNewValue(inner) || isRegexLiteral(inner)) return false;
  return true;
}

function skipNonNull(node: TSESTree.Node): TSESTree.Node {
  let inner = node;
  while (inner.type === 'TSNonNullExpression') inner = inner.expression;
  return inner;
}

function isSameAccess(first: AccessOrCall, second: AccessOrCall, source: Source): boolean {
  const [left, right] = [partsOf(first), partsOf(second)];
  return (
    shapeOf(first) === shapeOf(second) &&
    left.length === right.length &&
    left.every((part, index) => haveSameTokens(part, right[index]!, source))
  );
}

function shapeOf(access: AccessOrCall): string {
  if (access.type === 'CallExpression') return '()';
  return access.computed ? '[]' : '.';
}

function partsOf(access: AccessOrCall): readonly TSESTree.Node[] {
  if (access.type === 'MemberExpression') return [access.property];
  return access.typeArguments ? [access.typeArguments, ...access.arguments] : access.arguments;
}
