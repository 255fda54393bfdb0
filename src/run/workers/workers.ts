import { Checker, type ProgramStore } from '../../compiler/programs/checker.ts';
import { CheckerStoppedError } from '../../compiler/protocol/channel.ts';
import type { Timing } from '../timing.ts';
import type { Capacity } from './capacity.ts';
import { Pool } from './pool.ts';
import type { CheckerRequest } from './task.ts';

/** The threads and processes of a run, or of many in turn. None starts before it is needed. */
export class Workers {
  readonly pool: Pool;
  readonly #hosts: readonly Checker[];
  /** The one used last comes first, since its Program may serve again. */
  readonly #idle: Checker[];
  readonly #waiting: ((host: Checker) => void)[] = [];

  constructor(
    readonly capacity: Capacity,
    /** That of the run under way. */
    public timing: Timing,
    source?: ProgramStore,
  ) {
    this.pool = new Pool(capacity, (request) => this.#relay(request));
    this.#hosts = Array.from({ length: capacity.checkers }, () => new Checker((ref) => this.pool.release(ref), source));
    this.#idle = [...this.#hosts];
  }

  get idleCheckers(): number {
    return this.#idle.length;
  }

  /** Waits for a host that nobody else uses. */
  async withChecker<Result>(use: (host: Checker) => Promise<Result>): Promise<Result> {
    const host = this.#idle.shift() ?? (await new Promise<Checker>((resolve) => this.#waiting.push(resolve)));
    try {
      return await use(host);
    } finally {
      const next = this.#waiting.shift();
      if (next) next(host);
      else this.#idle.unshift(host);
    }
  }

  async close(): Promise<void> {
    this.#waiting.length = 0;
    for (const host of this.#hosts) host.stop();
    await this.pool.close();
  }

  #relay({ checker, method, json }: CheckerRequest): Promise<Uint8Array> {
    const running = this.#hosts.find(({ checkerId }) => checkerId === checker)?.checker;
    return running?.request(method, json) ?? Promise.reject(new CheckerStoppedError('The type checker stopped.'));
  }
}
