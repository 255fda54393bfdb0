import type { TSESTree } from '@typescript-eslint/types';
import type { Edit, Range } from '../../base/text/range.ts';
import type { Context } from '../../rule/definition.ts';
import type { Settings } from '../../rule/settings.ts';
import { contains } from '../../syntax/ast/ancestors.ts';
import { walk } from '../../syntax/ast/traversal.ts';
import type { Source } from '../../syntax/source.ts';

export interface EditedFile extends Pick<Context, 'compilerOptions' | 'scopes' | 'source'> {
  readonly fileSettings: Pick<Settings, 'sourceType'>;
}

/** Whether the ranges overlap, or one ends where the other starts. */
export function touches(first: Range, second: Range): boolean {
  return first[0] <= second[1] && second[0] <= first[1];
}

/** The nodes that start in the range, or at its end. */
export function nodesStartingIn(range: Range, source: Source): TSESTree.Node[] {
  let root = source.nodeAt(range[0]);
  while (root.parent && (root.range[0] === range[0] || !contains(root, range))) root = root.parent;
  const nodes = [...walk(root, (node) => touches(node.range, range))];
  return nodes.filter(({ range: [start] }) => range[0] <= start && start <= range[1]);
}

/** How many more times the pattern, which has the `g` flag, matches the edit's new text than its old one. */
export function addedMatches(pattern: RegExp, { range, text }: Edit, source: Source): number {
  return (text.match(pattern)?.length ?? 0) - (source.textOf(range).match(pattern)?.length ?? 0);
}
