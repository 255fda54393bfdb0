import type { TSESTree } from '@typescript-eslint/types';
import type { Layout } from './events.ts';
import { layChoice } from './expressions.ts';
import { layDoWhile, layFor, layForEach, layWhile } from './loops.ts';
import type { Front } from './track.ts';
import { layTry, leaveBy } from './try.ts';

/** A loop, a switch or a labelled statement. */
export interface JumpTarget {
  node: TSESTree.Node;
  /** The places that go on after the statement. */
  exits: Front[];
  /** For a loop: takes control from the head to the next round. */
  again?: (node: TSESTree.Node) => void;
}

type Jump = TSESTree.BreakStatement | TSESTree.ContinueStatement | TSESTree.ReturnStatement | TSESTree.ThrowStatement;

const BREAKABLE = /^(?:(?:Do)?While|For(?:In|Of)?|Switch)Statement$/;

/** Lays out a statement that branches or jumps. `false` for any other node. */
export function layStatement(layout: Layout, node: TSESTree.Node): boolean {
  const lay = LAYOUTS[node.type] as ((layout: Layout, node: TSESTree.Node) => void) | undefined;
  lay?.(layout, node);
  return lay !== undefined;
}

const LAYOUTS: { [Node in TSESTree.Node as Node['type']]?: (layout: Layout, node: Node) => void } = {
  BreakStatement: layJump,
  ContinueStatement: layJump,
  ReturnStatement: layJump,
  ThrowStatement: layJump,
  IfStatement: layChoice,
  LabeledStatement: layLabel,
  SwitchStatement: laySwitch,
  SwitchCase: layCase,
  TryStatement: layTry,
  WhileStatement: layWhile,
  DoWhileStatement: layDoWhile,
  ForStatement: layFor,
  ForInStatement: layForEach,
  ForOfStatement: layForEach,
};

function layJump(layout: Layout, node: Jump): void {
  const { track } = layout;
  layout.open(node);
  track.sync(node);
  if (track.isReachable) {
    if (node.type === 'BreakStatement') targetOf(node, layout)?.exits.push(track.head);
    else if (node.type === 'ContinueStatement') targetOf(node, layout)?.again?.(node);
    else leaveBy(node.type === 'ReturnStatement' ? 'returned' : 'thrown', track.head, layout);
    track.stop();
  }
  layout.closeInPlace();
}

function targetOf(
  { type, label }: TSESTree.BreakStatement | TSESTree.ContinueStatement,
  { targets }: Layout,
): JumpTarget | undefined {
  return targets.findLast(({ node, again }) => {
    if (!label) return type === 'BreakStatement' ? BREAKABLE.test(node.type) : again;
    const labelled = node.type === 'LabeledStatement' ? node : node.parent;
    return labelled?.type === 'LabeledStatement' && labelled.label.name === label.name;
  });
}

function layLabel(layout: Layout, node: TSESTree.LabeledStatement): void {
  const { track, targets } = layout;
  const exits: Front[] = [];
  targets.push({ node, exits });
  layout.open(node);
  targets.pop();
  if (exits.length > 0) track.moveAfter(...exits, track.head);
  layout.close(node);
}

interface Switch extends JumpTarget {
  /** Where control is when the latest case does not match. */
  unmatched?: Front;
  /** The end of the case before, which falls through. */
  fallthrough: Front[];
  /** Where `default` stands among the tests, and the first body at or after it. */
  defaultTest?: Front;
  defaultBody?: Front;
}

function laySwitch(layout: Layout, node: TSESTree.SwitchStatement): void {
  const { track, targets } = layout;
  const state: Switch = { node, exits: [], fallthrough: [] };
  targets.push(state);
  layout.open(node);
  targets.pop();
  const { exits, unmatched, defaultTest, defaultBody } = state;
  if (unmatched) {
    exits.push(track.head);
    // `default` is taken only after the last test, wherever it stands.
    if (node.cases.at(-1)!.test && defaultTest && defaultBody) {
      track.unlink(defaultTest, defaultBody);
      track.loop(unmatched, defaultBody, node);
    } else if (node.cases.at(-1)!.test) {
      exits.push(unmatched);
    }
    track.moveAfter(...exits);
  }
  layout.close(node);
}

function layCase(layout: Layout, node: TSESTree.SwitchCase): void {
  const { track } = layout;
  const state = layout.targets.at(-1) as Switch;
  const [first] = node.consequent;
  const startBody = (): void => {
    state.unmatched = track.head;
    track.moveAfter(...state.fallthrough, track.head);
    if (!node.test) state.defaultTest = state.unmatched;
    if (state.defaultTest && first) state.defaultBody ??= track.head;
  };
  if (state.unmatched) track.moveAfter(state.unmatched);
  layout.open(node, (child) => {
    if (child === first) startBody();
  });
  if (!first) startBody();
  state.fallthrough = [track.head];
  if (track.isReachable) layout.closeInPlace();
  else layout.close(node);
}
