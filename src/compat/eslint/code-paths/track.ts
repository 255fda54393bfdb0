import type { TSESTree } from '@typescript-eslint/types';
import { CodePathSegment, type CodePath } from './code-path.ts';

/** A place in a code path. It has one segment, and twice as many inside each `finally` that a jump can enter. */
export type Front = readonly CodePathSegment[];

export type Emit = (name: string, ...args: [...unknown[], TSESTree.Node]) => void;

/** Lays the segments of one code path. It knows nothing of syntax. */
export class Track {
  /** Where control is. Its segments start at the next `sync`; any that never start are left out of the graph. */
  head: Front;
  readonly #path: CodePath;
  readonly #emit: Emit;
  readonly #inGraph = new Set<CodePathSegment>();
  #count = 1;

  constructor(path: CodePath, emit: Emit) {
    this.#path = path;
    this.#emit = emit;
    this.head = [path.initialSegment];
  }

  get isReachable(): boolean {
    return this.head.some(({ reachable }) => reachable);
  }

  /** A new place that all these lead to. Those from inside a `finally` are folded to the width of the head. */
  after(fronts: readonly Front[]): Front {
    const width = this.head.length;
    return this.head.map((_, lane) => {
      const ways = fronts.flatMap((front) => front.filter((_, index) => index % width === lane));
      const isReachable = ways.some(({ reachable }) => reachable);
      return this.#newSegment(ways, isReachable);
    });
  }

  moveAfter(...fronts: Front[]): Front {
    return (this.head = this.after(fronts));
  }

  /** Goes on at a place that only a later `loop` leads to. */
  detach(): Front {
    return (this.head = this.head.map(({ reachable }) => this.#newSegment([], reachable)));
  }

  /** What follows is unreachable. */
  stop(): void {
    this.head = this.head.map((segment) => this.#addToGraph(this.#newSegment([segment], false)));
  }

  /** Adds edges to a place that was laid earlier. */
  loop(from: Front, to: Front, node: TSESTree.Node): void {
    const starts = this.#inGraphOnly(to);
    for (const [lane, end] of this.#inGraphOnly(from).slice(0, starts.length).entries()) {
      const start = starts[lane]!;
      start.loopFrom(end);
      if (end.reachable && start.reachable) this.#emit('onCodePathSegmentLoop', end, start, node);
    }
  }

  unlink(from: Front, to: Front): void {
    for (const [lane, end] of from.entries()) {
      const start = to[lane]!;
      for (const list of [end.nextSegments, end.allNextSegments]) remove(start, list);
      for (const list of [start.prevSegments, start.allPrevSegments]) remove(end, list);
    }
  }

  /** Ends the segments that control has left, and starts those that it has come to. */
  sync(node: TSESTree.Node): void {
    const [before, now] = [this.#path.currentSegments, this.head];
    if (before === now) return;
    const announce = (segments: Front, others: Front, what: 'Start' | 'End'): void => {
      for (const segment of segments.filter((each, lane) => each !== others[lane])) {
        this.#emit(`on${segment.reachable ? '' : 'Unreachable'}CodePathSegment${what}`, segment, node);
      }
    };
    announce(before, now, 'End');
    for (const segment of now) this.#addToGraph(segment);
    this.#path.currentSegments = now;
    announce(now, before, 'Start');
  }

  /** Notes a way out of the code path. */
  exit(how: 'returnedSegments' | 'thrownSegments', front: Front): void {
    const path = this.#path;
    const others = how === 'returnedSegments' ? path.thrownSegments : path.returnedSegments;
    path[how].push(...front);
    path.finalSegments.push(...front.filter((segment) => !others.includes(segment)));
  }

  finish(node: TSESTree.Node): void {
    const last = this.#path.currentSegments;
    if (last[0]?.reachable) this.exit('returnedSegments', last);
    this.head = [];
    this.sync(node);
  }

  #newSegment(ways: Front, isReachable: boolean): CodePathSegment {
    return new CodePathSegment(`${this.#path.id}_${++this.#count}`, this.#inGraphOnly(ways), isReachable);
  }

  /** A segment that never started stands for those that lead to it. */
  #inGraphOnly(segments: Front): CodePathSegment[] {
    return [...new Set(segments.flatMap((each) => (this.#inGraph.has(each) ? each : each.allPrevSegments)))];
  }

  #addToGraph(segment: CodePathSegment): CodePathSegment {
    if (this.#inGraph.has(segment)) return segment;
    this.#inGraph.add(segment);
    for (const previous of segment.allPrevSegments) {
      previous.allNextSegments.push(segment);
      if (segment.reachable) previous.nextSegments.push(segment);
    }
    return segment;
  }
}

function remove(segment: CodePathSegment, list: CodePathSegment[]): void {
  if (list.includes(segment)) list.splice(list.indexOf(segment), 1);
}
