import type { TSESTree } from '@typescript-eslint/types';

/** A stretch of code that runs from its start to its end without a branch. */
export interface Segment {
  /** Its place in the graph's `segments`. An edge that does not lead to a higher index closes a loop. */
  readonly index: number;
  /** An unreachable segment has no edges. */
  readonly isReachable: boolean;
  readonly previous: readonly Segment[];
  readonly next: readonly Segment[];
  /** The nodes whose evaluation starts here, parents first. */
  readonly entered: readonly TSESTree.Node[];
  /**
   * The nodes whose evaluation ends here, in the order they run: operands before their operator.
   * In `x = value` the name comes first and the store is the assignment itself; a pattern comes after its value.
   */
  readonly evaluated: readonly TSESTree.Node[];
}

/** A segment under construction. It can be a target of edges before it gets its place. */
export class OpenSegment implements Segment {
  index = -1;
  isReachable = false;
  readonly previous: OpenSegment[] = [];
  readonly next: OpenSegment[] = [];
  readonly entered: TSESTree.Node[] = [];
  readonly evaluated: TSESTree.Node[] = [];

  /** Without `goto`, no edge reaches a placed segment for the first time, so one pass settles reachability. */
  leadTo(target: OpenSegment): void {
    if (!this.isReachable || target.previous.at(-1) === this) return;
    this.next.push(target);
    target.previous.push(this);
    target.isReachable = true;
  }
}
