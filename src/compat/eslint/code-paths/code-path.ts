// The objects that ESLint's code path events carry, under the names that its docs give them.

export type Origin = 'program' | 'function' | 'class-field-initializer' | 'class-static-block';

export class CodePathSegment {
  readonly nextSegments: CodePathSegment[] = [];
  readonly allNextSegments: CodePathSegment[] = [];
  readonly prevSegments: CodePathSegment[];
  readonly #loopEnds = new Set<CodePathSegment>();

  constructor(
    readonly id: string,
    /** The lists named `all` also hold the unreachable dependents. */
    readonly allPrevSegments: CodePathSegment[],
    readonly reachable: boolean,
  ) {
    this.prevSegments = allPrevSegments.filter((segment) => segment.reachable);
  }

  /** Adds an edge from a segment that was laid later. */
  loopFrom(end: CodePathSegment): void {
    if (this.reachable) end.nextSegments.push(this);
    if (end.reachable) this.prevSegments.push(end);
    end.allNextSegments.push(this);
    // The only way in is no loop, as at the update of a `for`.
    if (this.allPrevSegments.push(end) > 1) this.#loopEnds.add(end);
  }

  isLoopedPrevSegment(segment: CodePathSegment): boolean {
    return this.#loopEnds.has(segment);
  }
}

type SegmentVisitor = (segment: CodePathSegment, controller: { skip(): void; break(): void }) => void;

interface Bounds {
  first?: CodePathSegment;
  last?: CodePathSegment;
}

export class CodePath {
  readonly initialSegment: CodePathSegment;
  readonly finalSegments: CodePathSegment[] = [];
  readonly returnedSegments: CodePathSegment[] = [];
  readonly thrownSegments: CodePathSegment[] = [];
  readonly childCodePaths: CodePath[] = [];
  /** Where the walk is. Rules for ESLint 8 read it. */
  currentSegments: readonly CodePathSegment[] = [];

  constructor(
    readonly id: string,
    readonly origin: Origin,
    readonly upper: CodePath | null,
  ) {
    this.initialSegment = new CodePathSegment(`${id}_1`, [], true);
    upper?.childCodePaths.push(this);
  }

  /** Visits the reachable segments depth first, each after all that lead to it other than by a loop. */
  traverseSegments(...given: [SegmentVisitor] | [Bounds | undefined, SegmentVisitor]): void {
    const [bounds, visit] = given.length === 1 ? [undefined, given[0]] : given;
    const first = bounds?.first ?? this.initialSegment;
    const visited = new Set<CodePathSegment>();
    const skipped = new Set<CodePathSegment>();
    const pending = [first];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const segment = next;
      const waysIn = segment === first ? [] : segment.prevSegments.filter((way) => !segment.isLoopedPrevSegment(way));
      if (visited.has(segment) || !waysIn.every((way) => visited.has(way))) continue;
      visited.add(segment);
      pending.push(...segment.nextSegments.toReversed());
      if (waysIn.length > 0 && waysIn.every((way) => skipped.has(way))) {
        skipped.add(segment);
        continue;
      }
      visit.call(this, segment, { skip: () => void skipped.add(segment), break: () => void pending.splice(0) });
      if (segment === bounds?.last) skipped.add(segment);
    }
  }
}
