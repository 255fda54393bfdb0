import type { TSESTree } from '@typescript-eslint/types';
import type { Layout } from './events.ts';
import type { Front } from './track.ts';
import { forkIfFirstToThrow, leaveBy } from './try.ts';

/** The places where a condition is known to have each kind of value. */
export type Outcomes = Record<'truthy' | 'falsy' | 'nullish', Front[]>;

/** The outcome of the left operand on which the right one runs. */
const RUNS_RIGHT = new Map<string, keyof Outcomes>([
  ['&&', 'truthy'],
  ['&&=', 'truthy'],
  ['||', 'falsy'],
  ['||=', 'falsy'],
  ['??', 'nullish'],
  ['??=', 'nullish'],
]);

/** Lays out an expression that branches. `false` for any other node. */
export function layExpression(layout: Layout, node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'AssignmentExpression':
    case 'LogicalExpression':
      if (!RUNS_RIGHT.has(node.operator)) return false;
      layLogical(layout, node);
      return true;
    case 'ConditionalExpression':
      layChoice(layout, node);
      return true;
    case 'AssignmentPattern':
      layDefault(layout, node);
      return true;
    case 'ChainExpression':
      layChain(layout, node);
      return true;
    case 'YieldExpression':
      layYield(layout, node);
      return true;
    case 'CallExpression':
    case 'MemberExpression':
      if (node.optional) layOptionalLink(layout, node);
      return node.optional;
    default:
      return false;
  }
}

/** For a condition that the walk has just left. */
export function outcomesOf({ outcomes, track: { head } }: Layout, test: TSESTree.Node): Outcomes {
  return outcomes.get(test) ?? { truthy: [head], falsy: [head], nullish: [head] };
}

export function layChoice(layout: Layout, node: TSESTree.ConditionalExpression | TSESTree.IfStatement): void {
  const { track } = layout;
  let otherWays: Front[] = [];
  layout.open(node, (child) => {
    if (child === node.consequent) {
      const { truthy, falsy } = outcomesOf(layout, node.test);
      otherWays = falsy;
      track.moveAfter(...truthy);
    } else if (child === node.alternate) {
      const consequentEnd = track.head;
      track.moveAfter(...otherWays);
      otherWays = [consequentEnd];
    }
  });
  track.moveAfter(...(node.alternate ? [...otherWays, track.head] : [track.head, ...otherWays]));
  layout.close(node);
}

function layLogical(layout: Layout, node: TSESTree.AssignmentExpression | TSESTree.LogicalExpression): void {
  const { track } = layout;
  const runsRight = RUNS_RIGHT.get(node.operator)!;
  let left!: Outcomes;
  layout.open(node, (child) => {
    if (child !== node.right) return;
    const all = outcomesOf(layout, node.left);
    left = { ...all, [runsRight]: [] };
    // A plain operand that `||` lets through is truthy, and so not nullish.
    if (runsRight === 'falsy' && !layout.outcomes.has(node.left)) left.nullish = [];
    track.moveAfter(...all[runsRight]);
  });
  const right = outcomesOf(layout, node.right);
  const outcomes = {
    truthy: [...left.truthy, ...right.truthy],
    falsy: [...left.falsy, ...right.falsy],
    nullish: [...left.nullish, ...right.nullish],
  };
  if (isCondition(node)) layout.outcomes.set(node, outcomes);
  else track.moveAfter(...outcomes.truthy, ...outcomes.falsy);
  layout.close(node);
}

function isCondition(node: TSESTree.Expression): boolean {
  const { parent } = node;
  if (parent.type === 'LogicalExpression' || parent.type === 'AssignmentExpression') {
    return RUNS_RIGHT.has(parent.operator);
  }
  return parent.type !== 'SwitchCase' && 'test' in parent && parent.test === node;
}

function layDefault(layout: Layout, node: TSESTree.AssignmentPattern): void {
  const { track } = layout;
  let skipping!: Front;
  layout.open(node, (child) => {
    if (child === node.right) track.moveAfter((skipping = track.head));
  });
  track.moveAfter(skipping, track.head);
  layout.close(node);
}

function layChain(layout: Layout, node: TSESTree.ChainExpression): void {
  const { track, skips: outerSkips } = layout;
  layout.skips = [];
  layout.open(node);
  track.moveAfter(...layout.skips, track.head);
  layout.skips = outerSkips;
  layout.close(node);
}

function layOptionalLink(layout: Layout, node: TSESTree.CallExpression | TSESTree.MemberExpression): void {
  const { track } = layout;
  const firstSkipped = node.type === 'MemberExpression' ? node.property : node.arguments[0];
  const fork = (): void => {
    layout.skips.push(track.head);
    track.moveAfter(track.head);
  };
  layout.open(node, (child) => {
    if (child === firstSkipped) fork();
  });
  forkIfFirstToThrow(layout);
  layout.close(node);
  if (!firstSkipped) fork();
}

/** The consumer of a paused generator may make it return or throw. */
function layYield(layout: Layout, node: TSESTree.YieldExpression): void {
  const { track } = layout;
  layout.open(node);
  if (track.isReachable) {
    leaveBy('returned', track.head, layout);
    leaveBy('thrown', track.head, layout);
    track.moveAfter(track.head);
  }
  layout.close(node);
}
