import type { Edit, Editor, Source, TSESTree } from 'tslint-ng';
import { isParenthesized, isTokenOnSameLine, Precedence, requiredPrecedence } from 'tslint-ng/ast';

/** Where `<T>` may start JSX or is reserved, an arrow function needs `<T,>`. */
function looksLikeTag(list: TSESTree.TSTypeParameterDeclaration, source: Source): boolean {
  return /\.(?:tsx|[cm]ts)$/u.test(source.path) && /^<\s*(?:const\s+)?[\w$]+\s*>$/u.test(source.textOf(list));
}

/** Also removes the `.bind(this)`, if one is given. */
export function toArrow(
  node: TSESTree.FunctionExpression,
  binding: TSESTree.CallExpression | undefined,
  source: Source,
  edit: Editor,
): Edit[] | undefined {
  const keyword = source.firstToken(node, 'function');
  const signature = source.tokenAfter(node.id ?? keyword)!;
  if (node.async && !isTokenOnSameLine(source.firstToken(node), signature)) return undefined;
  const comments = source.commentsIn([keyword.range[0], signature.range[0]]);
  const edits = [
    ...(comments.length === 0
      ? [edit.remove([keyword.range[0], signature.range[0]])]
      : [keyword, ...(node.id ? [node.id] : [])].map(edit.remove)),
    edit.insertAfter(source.tokenBefore(node.body)!, ' =>'),
  ];
  if (node.typeParameters && looksLikeTag(node.typeParameters, source)) {
    edits.push(edit.insertAfter(node.typeParameters.params[0]!, ','));
  }

  let replaced: TSESTree.Node = node;
  if (binding) {
    if (binding.callee !== node.parent || isParenthesized(binding.callee, source)) return undefined;
    edits.push(edit.remove([source.outerRange(node)[1], binding.range[1]]));
    replaced = binding.parent.type === 'ChainExpression' ? binding.parent : binding;
  }
  const isEnclosed = isParenthesized(node, source) || isParenthesized(replaced, source);
  if (isEnclosed || requiredPrecedence(replaced, source) <= Precedence.Assignment) return edits;
  return [...edit.wrap(node, '(', ')'), ...edits];
}
