import type { TSESTree } from 'tslint-ng';
import { alternativesOf, isRegexLiteral, isTypeWrapper, leavesOf } from 'tslint-ng/ast';

/** Code that makes a value with a new identity each time it runs. */
export interface Construction {
  node: TSESTree.Node;
  /** For a message: `array`, `function` and so on. */
  kind: string;
}

const KINDS: Readonly<Record<string, string>> = {
  ArrayExpression: 'array',
  ArrowFunctionExpression: 'function',
  ClassDeclaration: 'class',
  ClassExpression: 'class',
  FunctionDeclaration: 'function',
  FunctionExpression: 'function',
  JSXElement: 'element',
  JSXFragment: 'fragment',
  NewExpression: 'object',
  ObjectExpression: 'object',
};

/** The first construction that the node may evaluate to. `follow` may lead from a name to its value. */
export function constructionIn(
  root: TSESTree.Node,
  follow?: (name: TSESTree.Identifier) => TSESTree.Node | undefined,
): Construction | undefined {
  const followed = new Set<TSESTree.Node>();
  const values = leavesOf(root, (node) => {
    if (isTypeWrapper(node)) return [node.expression];
    if (node.type === 'AssignmentExpression' && node.operator === '=') return [node.right];
    if (node.type !== 'Identifier') return alternativesOf(node);
    const value = follow?.(node);
    if (!value || followed.has(value)) return undefined;
    followed.add(value);
    return [value];
  });
  for (const node of values) {
    const kind = isRegexLiteral(node) ? 'regular expression' : KINDS[node.type];
    if (kind) return { node, kind };
  }
  return undefined;
}
