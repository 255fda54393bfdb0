import type { TSESTree } from 'tslint-ng';
import { findAncestor, isLoop } from 'tslint-ng/ast';

/** The loop, `switch` or labelled statement that a jump refers to. */
export function jumpTargetOf(jump: TSESTree.BreakStatement | TSESTree.ContinueStatement): TSESTree.Node | undefined {
  const { type, label } = jump;
  const isTarget = (node: TSESTree.Node): boolean => {
    if (label) return node.type === 'LabeledStatement' && node.label.name === label.name;
    return isLoop(node) || (node.type === 'SwitchStatement' && type === 'BreakStatement');
  };
  return findAncestor(jump, isTarget);
}
