import type { TSESTree } from 'tslint-ng';

export function isLiteralOf(node: TSESTree.Node | null, value: string | number): boolean {
  return node?.type === 'Literal' && node.value === value;
}
