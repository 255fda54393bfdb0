import type { TSESTree } from '@typescript-eslint/types';
import type { Segment } from './segment.ts';

/**
 * Gives the facts, one a bit, that may hold on the far side of a node. Facts from paths that meet are united.
 * A loop repeats the call with more facts and never with fewer, so a step may note what it sees as it goes.
 */
export type Step = (facts: bigint, node: TSESTree.Node) => bigint;

/**
 * The paths through one function, static block, field initialiser or file, without those nested in it.
 * A `finally` block is laid out once for each way into it, so its nodes can be in several segments.
 * Inside a `try`, whatever may throw starts a segment; outside, only `throw` counts as throwing.
 */
export class FlowGraph {
  constructor(
    /** In the order of evaluation: `start` first, then at the end `returned` and the exit of what throws. */
    readonly segments: readonly Segment[],
  ) {}

  get start(): Segment {
    return this.segments[0]!;
  }

  /** An empty segment where the paths that return, or run off the end, meet. */
  get returned(): Segment {
    return this.segments.at(-2)!;
  }

  /** Carries facts from the start along every path, and gives those that may hold on returning. */
  forward(initial: bigint, step: Step): bigint {
    const facts = settle(this.segments, initial, 'next', (known, { evaluated }) => evaluated.reduce(step, known));
    return facts[this.returned.index]!;
  }

  /** Carries facts against the flow, starting with none, and gives those that may hold at the start. */
  backward(step: Step): bigint {
    const cross = (known: bigint, { evaluated }: Segment): bigint => evaluated.reduceRight(step, known);
    return settle(this.segments.toReversed(), 0n, 'previous', cross)[this.start.index]!;
  }
}

/** The facts on the far side of each segment, by index. It takes one round more for each level of loops. */
function settle(
  order: readonly Segment[],
  initial: bigint,
  direction: 'next' | 'previous',
  cross: (facts: bigint, segment: Segment) => bigint,
): bigint[] {
  const before = order.map(() => 0n);
  const after = [...before];
  const pending = new Set(order.filter((segment) => segment.isReachable));
  before[order[0]!.index] = initial;
  while (pending.size > 0) {
    for (const segment of order) {
      if (!pending.delete(segment)) continue;
      const facts = (after[segment.index] = cross(before[segment.index]!, segment));
      for (const neighbour of segment[direction]) {
        const united = before[neighbour.index]! | facts;
        if (united === before[neighbour.index]) continue;
        before[neighbour.index] = united;
        pending.add(neighbour);
      }
    }
  }
  return after;
}
