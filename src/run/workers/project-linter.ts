import { UsageError } from '../../base/errors.ts';
import type { FileResult } from '../../base/results/result.ts';
import type { Checker, ProjectState } from '../../compiler/programs/checker.ts';
import { failedResult, failureOf } from '../../engine/failure.ts';
import { jsonOf, needsTypes, type FileToLint } from '../../engine/file-to-lint.ts';
import type { Task } from './task.ts';
import type { Workers } from './workers.ts';

/** With less source for it, a further checker spends more on building its own Program than it saves. */
const BYTES_FOR_A_CHECKER = 1_500_000;

/** Lints files of one project on the pool. Whatever goes wrong with a file is in its result. */
export class ProjectLinter<Item extends FileToLint> {
  readonly #workspace: Workers;
  readonly #state: ProjectState;
  readonly #onResult: (target: Item, result: FileResult) => void;
  /** Files that were under way when a worker or the checker died. */
  readonly #suspects: { target: Item; result: FileResult }[] = [];

  constructor(workspace: Workers, state: ProjectState, onResult: (target: Item, result: FileResult) => void) {
    this.#workspace = workspace;
    this.#state = state;
    this.#onResult = onResult;
  }

  async lint(targets: readonly Item[], host: Checker): Promise<void> {
    if (targets.length === 0) return;
    const { pool, timing, idleCheckers } = this.#workspace;
    const typedBytes = targets.reduce((bytes, target) => bytes + (needsTypes(target) ? target.text.length + 1 : 0), 0);
    // A Program that cannot be built is reported with each file that needs it.
    const opening = typedBytes > 0 && host.open(this.#state).catch(() => undefined);
    await timing.measure('Build Programs and start workers', () => Promise.all([opening, pool.start()]));

    // Large files go first, so that no thread is left alone with one at the end.
    const queue = targets.toSorted((a, b) => a.text.length - b.text.length);
    const helpers = Math.min(idleCheckers, Math.floor(typedBytes / BYTES_FOR_A_CHECKER) - 1);
    const helped = Array.from({ length: helpers }, () =>
      this.#workspace.withChecker((helper) => this.#drain(queue, helper)),
    );
    await timing.measure('Parse and run rules', () => Promise.all([this.#drain(queue, host), ...helped]));
    await this.#retrySuspects(host);
  }

  async #drain(queue: Item[], host: Checker): Promise<void> {
    const { threads, filesPerThread, bytesPerThread } = this.#workspace.capacity;
    const running = new Set<Promise<void>>();
    let bytes = 0;
    const hasRoom = (): boolean =>
      running.size < threads * filesPerThread && (running.size < threads * 3 || bytes < threads * bytesPerThread);
    while (queue.length > 0 || running.size > 0) {
      while (queue.length > 0 && hasRoom()) {
        const target = queue.pop()!;
        bytes += target.text.length;
        const attempt = this.#attempt(target, host).then(({ result, isSuspect }) => {
          if (isSuspect) this.#suspects.push({ target, result });
          else this.#onResult(target, result);
          bytes -= target.text.length;
          running.delete(attempt);
        });
        running.add(attempt);
      }
      await Promise.race(running);
    }
  }

  /** Alone and with one rule at a time, a file that kills a thread or a process shows itself and the rule. */
  async #retrySuspects(host: Checker): Promise<void> {
    const retried: FileResult[] = [];
    for (const { target } of this.#suspects) {
      retried.push((await this.#attempt(target, host, new Uint8Array(new SharedArrayBuffer(256)))).result);
    }
    // If no file does it again, the fault came from outside. It is still reported, with a file that it hit.
    const isExplained = retried.some(({ failures }) => failures);
    this.#suspects.forEach(({ target, result }, index) => {
      this.#onResult(target, index === 0 && !isExplained ? result : retried[index]!);
    });
  }

  async #blueprint(): Promise<Task['blueprint']> {
    const { packBlueprint } = await import('../../compiler/classic/blueprint.ts');
    return packBlueprint(this.#state, this.#workspace.capacity.checkers);
  }

  async #attempt(target: Item, host: Checker, trace?: Uint8Array): Promise<{ result: FileResult; isSuspect: boolean }> {
    const { pool, timing } = this.#workspace;
    let task: Task | undefined;
    try {
      task = {
        cwd: process.cwd(),
        path: target.path,
        text: target.text,
        settings: jsonOf(target.settings),
        compilerOptions: jsonOf(this.#state.project.compilerOptions),
        program: needsTypes(target) ? (await host.open(this.#state)).ref : undefined,
        blueprint: target.settings.plugins && (await this.#blueprint()),
        isTimed: timing.measuresRules,
        ...(trace && { trace }),
      };
      const { result, costs } = await pool.run(task);
      if (costs) timing.addRules(costs);
      return { result, isSuspect: result.failures?.some(({ checkerStopped }) => checkerStopped) ?? false };
    } catch (error) {
      if (error instanceof UsageError) throw error;
      const rule = trace && Buffer.from(trace).toString().replaceAll('\0', '');
      return {
        result: failedResult({ ...failureOf(error, rule || null), stack: undefined }),
        isSuspect: task !== undefined,
      };
    }
  }
}
