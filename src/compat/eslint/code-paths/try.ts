import type { TSESTree } from '@typescript-eslint/types';
import type { Layout } from './events.ts';
import type { Front } from './track.ts';

/** A `try` statement that the walk is in, and the places that have left its present part abruptly. */
export interface Guard {
  node: TSESTree.TryStatement;
  part: 'block' | 'handler' | 'finalizer';
  returned: Front[];
  thrown: Front[];
}

export function layTry(layout: Layout, node: TSESTree.TryStatement): void {
  const { track, guards } = layout;
  const guard: Guard = { node, part: 'block', returned: [], thrown: [] };
  const isLeftAbruptly = (): boolean => guard.returned.length + guard.thrown.length > 0;
  let blockEnd!: Front;
  guards.push(guard);
  layout.open(node, (child) => {
    const end = track.head;
    if (child === node.handler) {
      blockEnd = end;
      track.moveAfter(...guard.thrown, end);
      guard.part = 'handler';
      guard.thrown = [];
    } else if (child === node.finalizer) {
      if (node.handler) track.moveAfter(blockEnd, end);
      guard.part = 'finalizer';
      // The paths that go on after the statement and those that leave it run side by side.
      if (isLeftAbruptly()) {
        track.head = [...track.after([track.head]), ...track.after([end, ...guard.returned, ...guard.thrown])];
      }
    }
  });
  guards.pop();
  if (!node.finalizer) {
    track.moveAfter(blockEnd, track.head);
  } else if (isLeftAbruptly()) {
    const leaving = track.head.slice(track.head.length / 2);
    if (guard.returned.length > 0) leaveBy('returned', leaving, layout);
    if (guard.thrown.length > 0) leaveBy('thrown', leaving, layout);
    track.head = track.head.slice(0, leaving.length);
  }
  layout.close(node);
}

/** Hands a place that returns or throws to the `try` that sees it first, or else to the end of the code path. */
export function leaveBy(how: 'returned' | 'thrown', front: Front, layout: Layout): void {
  const guard = guardFor(how, layout);
  if (guard) guard[how].push(front);
  else layout.track.exit(`${how}Segments`, front);
}

function guardFor(how: 'returned' | 'thrown', { guards }: Layout): Guard | undefined {
  return guards.findLast(
    ({ node, part }) => (how === 'thrown' && part === 'block') || (node.finalizer && part !== 'finalizer'),
  );
}

/** Of all that may throw in one part of a `try`, only the first gets an edge to the next part. */
export function forkIfFirstToThrow(layout: Layout): void {
  const { track } = layout;
  const guard = guardFor('thrown', layout);
  if (!guard || guard.thrown.length > 0 || !track.isReachable) return;
  guard.thrown.push(track.head);
  track.moveAfter(track.head);
}

export function mayThrow(node: TSESTree.Node): boolean {
  if (node.type === 'Identifier') return isLookedUp(node);
  return /^(?:Call|Import|Member|New)Expression$/.test(node.type);
}

function isLookedUp(node: TSESTree.Identifier): boolean {
  const { parent } = node;
  switch (parent.type) {
    case 'ArrayPattern':
    case 'BreakStatement':
    case 'CatchClause':
    case 'ContinueStatement':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
    case 'ImportSpecifier':
    case 'LabeledStatement':
    case 'RestElement':
      return false;
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'VariableDeclarator':
      return parent.id !== node;
    case 'MethodDefinition':
    case 'Property':
    case 'PropertyDefinition':
      return parent.key !== node || parent.computed || (parent.type === 'Property' && parent.shorthand);
    default:
      return true;
  }
}
