import type { Range, Source, TSESTree } from 'tslint-ng';

/** The name alone. An identifier's own range takes in its `?` and its type annotation. */
export function nameRange({ name, range }: TSESTree.Identifier | TSESTree.JSXIdentifier): Range {
  return [range[0], range[0] + name.length];
}

/** Where a `global` comment lists the name. */
export function rangeInGlobalComment(comment: TSESTree.Comment, name: string): Range {
  const [, ...entries] = comment.value.matchAll(/([^\s,:]+)(?:\s*:\s*\w+)?/gu);
  const entry = entries.find((match) => match[1] === name);
  if (!entry) return comment.range;
  const start = comment.range[0] + '/*'.length + entry.index;
  return [start, start + name.length];
}

/** The range of the declaration's `var` or `let`. */
export function keywordRange(node: TSESTree.VariableDeclaration, source: Source): Range {
  if (node.declare) return source.firstToken(node, node.kind).range;
  return [node.range[0], node.range[0] + node.kind.length];
}
