import type { RuleCost } from './workers/task.ts';

/** Where a run's time went. Phases of projects that run side by side add up. */
export class Timing {
  readonly phases = new Map<string, number>();
  readonly rules = new Map<string, RuleCost>();

  /** Why each file was not taken from the cache, or not all of it. */
  readonly misses = new Map<string, string>();

  /** `measuresRules` makes the rules run one at a time, which is slower. */
  constructor(readonly measuresRules: boolean) {}

  async measure<Result>(phase: string, work: () => Result | Promise<Result>): Promise<Result> {
    const start = performance.now();
    try {
      return await work();
    } finally {
      this.phases.set(phase, (this.phases.get(phase) ?? 0) + performance.now() - start);
    }
  }

  addRules(costs: Readonly<Record<string, RuleCost>>): void {
    for (const [id, { milliseconds, questions }] of Object.entries(costs)) {
      const total = this.rules.get(id) ?? { milliseconds: 0, questions: 0 };
      this.rules.set(id, { milliseconds: total.milliseconds + milliseconds, questions: total.questions + questions });
    }
  }
}
