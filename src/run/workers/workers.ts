import { CheckerStoppedError } from '../../base/errors.ts';
import { Checker, type CheckerOptions } from '../../compiler/programs/checker.ts';
import { NativeParser } from '../../compiler/programs/native-parser.ts';
import type { RemoteRequest } from '../../compiler/programs/remote-programs.ts';
import { VirtualCodeCache, type CodeSupplier } from '../../compiler/programs/virtual-code-cache.ts';
import type { WarmPrograms } from '../../compiler/programs/warm-programs.ts';
import { Pool } from './pool.ts';

/** The threads and checker processes of one run, or of many in turn. None starts before it is needed. */
export class Workers {
  readonly pool = new Pool((request) => this.#relay(request));
  readonly parser: NativeParser;
  /** That of the run under way. Once it has fired, the checkers answer no thread, which ends their work early. */
  signal: AbortSignal | undefined;
  /** That of the run under way too. */
  supplyCode: CodeSupplier | undefined;
  readonly #options: CheckerOptions;
  readonly #checkers: Checker[] = [];
  /** The one used last comes first, since its Program may serve again. */
  readonly #idle: Checker[] = [];
  readonly #waiting: ((checker: Checker) => void)[] = [];

  constructor(folder: string, warm?: WarmPrograms) {
    const virtualCode = new VirtualCodeCache((tsconfig, requests) => this.supplyCode!(tsconfig, requests));
    this.#options = { folder, warm, virtualCode, onRelease: (ref) => this.pool.release(ref) };
    this.parser = new NativeParser(folder);
    this.allowCheckers(1);
  }

  get checkerCount(): number {
    return this.#checkers.length;
  }

  get idleCheckers(): number {
    return this.#idle.length;
  }

  /** Call it while none is in use. */
  allowCheckers(count: number): void {
    while (this.#checkers.length < count) {
      const checker = new Checker(this.#options);
      this.#checkers.push(checker);
      this.#idle.push(checker);
    }
  }

  /** Waits for a checker that nobody else uses. */
  async withChecker<Result>(use: (checker: Checker) => Promise<Result>): Promise<Result> {
    const checker = this.#idle.shift() ?? (await new Promise<Checker>((resolve) => this.#waiting.push(resolve)));
    try {
      return await use(checker);
    } finally {
      const next = this.#waiting.shift();
      if (next) next(checker);
      else this.#idle.unshift(checker);
    }
  }

  async close(): Promise<void> {
    this.#waiting.length = 0;
    for (const checker of this.#checkers) checker.stop();
    this.parser.stop();
    await this.pool.close();
  }

  #relay(request: RemoteRequest): Promise<Uint8Array> {
    this.signal?.throwIfAborted();
    for (const checker of this.#checkers) {
      const answer = checker.relay(request);
      if (answer) return answer;
    }
    return Promise.reject(new CheckerStoppedError('The type checker stopped.'));
  }
}
