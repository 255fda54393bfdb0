import { OpenSegment } from './segment.ts';

/** Where a jump lands, and how many `finally` blocks are around that place. */
export interface Target {
  readonly segment: OpenSegment;
  readonly depth: number;
}

/** One way into a `finally` block, and where control goes on afterwards. */
export interface Passage {
  readonly entry: OpenSegment;
  readonly targets: Set<Target>;
}

/** The ways into a `finally` block are kept apart, lest a path that throws seem to go on after the statement. */
export type Finalizer = Record<'completing' | 'jumping' | 'throwing', Passage>;

/** Lays segments and edges. It knows nothing of syntax. */
export class Cursor {
  readonly segments: OpenSegment[] = [];
  /** The `finally` blocks that a jump from here may have to pass, outermost first. */
  readonly finalizers: Finalizer[] = [];
  readonly returned: Target = this.newTarget();
  readonly thrown: Target = this.newTarget();
  /** Where an exception goes from here. */
  handler: Target = this.thrown;
  current: OpenSegment = new OpenSegment();

  constructor() {
    this.current.isReachable = true;
    this.startAt(this.current);
  }

  get isInTry(): boolean {
    return this.handler !== this.thrown || this.finalizers.length > 0;
  }

  newTarget(): Target {
    return { segment: new OpenSegment(), depth: this.finalizers.length };
  }

  /** Goes on in a segment that the current one does not run into. */
  startAt(segment: OpenSegment): void {
    segment.index = this.segments.push(segment) - 1;
    this.current = segment;
  }

  /** Runs on into a segment. */
  advance(segment: OpenSegment = new OpenSegment()): OpenSegment {
    this.current.leadTo(segment);
    this.startAt(segment);
    return segment;
  }

  /** What follows is unreachable. */
  stop(): void {
    this.startAt(new OpenSegment());
  }

  /** Adds a way from here to the target, through any `finally` blocks in between. */
  mayJumpTo(target: Target): void {
    if (!this.current.isReachable) return;
    if (target.depth === this.finalizers.length) return this.current.leadTo(target.segment);
    const passage = this.finalizers.at(-1)![target === this.handler ? 'throwing' : 'jumping'];
    this.current.leadTo(passage.entry);
    passage.targets.add(target);
  }
}
