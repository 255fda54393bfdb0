import type { TSESTree } from '@typescript-eslint/types';
import { isEndless, type TestedLoop } from '../../../syntax/flow/shortcuts.ts';
import type { Layout } from './events.ts';
import { outcomesOf } from './expressions.ts';
import type { JumpTarget } from './statements.ts';
import type { Front } from './track.ts';

export function layWhile(layout: Layout, node: TSESTree.WhileStatement): void {
  const { track } = layout;
  let test!: Front;
  const loop = { node, exits: [], again: (at: TSESTree.Node) => track.loop(track.head, test, at) };
  open(layout, loop, (child) => {
    if (child === node.test) test = track.moveAfter(track.head);
    else track.moveAfter(...passTest(layout, node, loop));
  });
  loop.again(node);
  close(layout, loop);
}

export function layDoWhile(layout: Layout, node: TSESTree.DoWhileStatement): void {
  const { track } = layout;
  const continued: Front[] = [];
  let body!: Front;
  const loop = { node, exits: [], again: () => void continued.push(track.head) };
  open(layout, loop, (child) => {
    if (child === node.body) body = track.moveAfter(track.head);
    else if (continued.length > 0) track.moveAfter(...continued, track.head);
  });
  for (const front of passTest(layout, node, loop)) track.loop(front, body, node);
  close(layout, loop);
}

/** The walk meets the update before the body that leads to it. */
export function layFor(layout: Layout, node: TSESTree.ForStatement): void {
  const { track } = layout;
  let test: Front | undefined;
  let update: Front | undefined;
  let body!: Front;
  let intoBody!: Front[];
  const loop = { node, exits: [], again: (at: TSESTree.Node) => track.loop(track.head, update ?? test ?? body, at) };
  open(layout, loop, (child) => {
    if (child === node.test) test = track.moveAfter(track.head);
    if (child === (node.update ?? node.body)) intoBody = test ? passTest(layout, node, loop) : [track.head];
    if (child === node.update) update = track.detach();
    if (child !== node.body) return;
    if (update && test) track.loop(track.head, test, child);
    body = track.moveAfter(...intoBody, ...(update && !test ? [track.head] : []));
  });
  loop.again(node);
  close(layout, loop);
}

/** The walk meets the variable before the collection that leads to it. */
export function layForEach(layout: Layout, node: TSESTree.ForInStatement | TSESTree.ForOfStatement): void {
  const { track } = layout;
  const start = track.head;
  const exits: Front[] = [];
  let variable!: Front;
  let variableEnd!: Front;
  const again = (at: TSESTree.Node): void => {
    track.loop(track.head, variable, at);
    exits.push(track.head);
  };
  const loop = { node, exits, again };
  open(layout, loop, (child) => {
    if (child === node.left) {
      variable = track.detach();
    } else if (child === node.right) {
      variableEnd = track.head;
      track.moveAfter(start);
    } else {
      again(child);
      track.moveAfter(variableEnd);
    }
  });
  again(node);
  close(layout, loop);
}

/** Lets a false test leave the loop, and gives the places where it is true. */
function passTest(layout: Layout, node: TestedLoop, { exits }: JumpTarget): Front[] {
  const { truthy, falsy } = outcomesOf(layout, node.test!);
  if (!isEndless(node)) exits.push(...falsy);
  return truthy;
}

function open(layout: Layout, loop: JumpTarget, before: (child: TSESTree.Node) => void): void {
  layout.targets.push(loop);
  layout.open(loop.node, before);
  layout.targets.pop();
}

function close(layout: Layout, { node, exits }: JumpTarget): void {
  if (exits.length > 0) layout.track.moveAfter(...exits);
  else layout.track.stop();
  layout.close(node);
}
