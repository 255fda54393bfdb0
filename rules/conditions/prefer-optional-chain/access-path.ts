import type { Source, TSESTree } from 'tslint-ng';
import { haveSameTokens, isNodeOfTypes, isRegexLiteral, walk } from 'tslint-ng/ast';
import { isLink, receiverOf, type Link } from '../../shared/syntax/access-chains.ts';

/** `a.b[c](d)` as the root `a` and three links. `?.` and `!` make no difference to a path. */
export interface AccessPath {
  root: TSESTree.Node;
  links: readonly Link[];
}

/** A chain in parentheses, as in `(a?.b).c`, does not skip what follows it, and so is a root. */
export function pathOf(node: TSESTree.Node): AccessPath {
  const links: Link[] = [];
  let root = skipNonNull(node);
  if (root.type === 'ChainExpression') root = skipNonNull(root.expression);
  for (; isLink(root); root = skipNonNull(receiverOf(root))) links.push(root);
  return { root, links: links.reverse() };
}

/** Whether `path` is `prefix`, with or without further links. */
export function startsWith(path: AccessPath, prefix: AccessPath, source: Source): boolean {
  return (
    path.links.length >= prefix.links.length &&
    haveSameTokens(path.root, prefix.root, source) &&
    prefix.links.every((link, index) => isSameLink(link, path.links[index]!, source))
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

function isSameLink(first: Link, second: Link, source: Source): boolean {
  const [left, right] = [partsOf(first), partsOf(second)];
  return (
    shapeOf(first) === shapeOf(second) &&
    left.length === right.length &&
    left.every((part, index) => haveSameTokens(part, right[index]!, source))
  );
}

function shapeOf(link: Link): string {
  if (link.type === 'CallExpression') return '()';
  return link.computed ? '[]' : '.';
}

function partsOf(link: Link): readonly TSESTree.Node[] {
  if (link.type === 'MemberExpression') return [link.property];
  return link.typeArguments ? [link.typeArguments, ...link.arguments] : link.arguments;
}
