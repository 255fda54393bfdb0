import type { TSESTree } from '@typescript-eslint/types';
import type { Builder } from './builder.ts';
import type { Passage } from './cursor.ts';
import { OpenSegment } from './segment.ts';

/** Copies multiply in a `finally` inside a `finally`. Deeper than this, all ways in share one, to stay linear. */
const MAX_COPIED_NESTING = 2;

export function layTry(builder: Builder, node: TSESTree.TryStatement): void {
  if (!node.finalizer) return layGuarded(builder, node);
  const after = builder.newTarget();
  const shared = builder.finallyNesting < MAX_COPIED_NESTING ? undefined : newPassage();
  const finalizer = {
    completing: shared ?? newPassage(),
    jumping: shared ?? newPassage(),
    throwing: shared ?? newPassage(),
  };
  builder.finalizers.push(finalizer);
  layGuarded(builder, node);
  builder.finalizers.pop();
  builder.current.leadTo(finalizer.completing.entry);
  if (builder.current.isReachable) finalizer.completing.targets.add(after);

  const used = [...new Set(Object.values(finalizer))].filter(({ entry }) => entry.isReachable);
  builder.finallyNesting++;
  for (const { entry, targets } of used.length > 0 ? used : [finalizer.completing]) {
    builder.startAt(entry);
    builder.visit(node.finalizer);
    for (const target of targets) builder.mayJumpTo(target);
  }
  builder.finallyNesting--;
  builder.startAt(after.segment);
}

function layGuarded(builder: Builder, { block, handler }: TSESTree.TryStatement): void {
  if (!handler) return builder.visit(block);
  const outerHandler = builder.handler;
  const caught = builder.newTarget();
  const after = new OpenSegment();
  builder.handler = caught;
  builder.visit(block);
  builder.handler = outerHandler;
  // A block that runs to its end may also have thrown in a way that the syntax does not show.
  builder.current.leadTo(after);
  builder.advance(caught.segment);
  builder.visit(handler);
  builder.advance(after);
}

function newPassage(): Passage {
  return { entry: new OpenSegment(), targets: new Set() };
}
