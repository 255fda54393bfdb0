import { UsageError } from '../../base/errors.ts';
import type { FileResult } from '../../base/results/result.ts';
import type { Checker, ProjectState } from '../../compiler/programs/checker.ts';
import { needsNativeParser, type PackedTree } from '../../compiler/programs/native-parser.ts';
import { CORE_PREFIX } from '../../config/plugins/core-rules.ts';
import { failedResult, failureOf } from '../../engine/failure.ts';
import { jsonOf, needsTypes, type FileToLint } from '../../engine/file-to-lint.ts';
import { isComponent } from '../../syntax/embedded/language.ts';
import type { Session } from '../session.ts';
import type { LintTask } from './task.ts';

/** With less source for it, a further checker spends more on building its own Program than it saves. */
const BYTES_FOR_A_CHECKER = 1_500_000;

/** With less source that needs no types, the classic parser is done before a process for the native one has started. */
const BYTES_FOR_THE_NATIVE_PARSER = 100_000;

/** Several, so that a worker parses the next file while the checker answers for another. */
const FILES_PER_THREAD = 16;
/** Beyond three files, only small ones join: large trees that wait are what the garbage collector spends its time on. */
const BYTES_PER_THREAD = 300_000;

/** Lints files of one project on the pool. Whatever goes wrong with a file is in its result. */
export class ProjectLinter<Item extends FileToLint> {
  readonly #session: Session;
  readonly #state: ProjectState;
  readonly #onResult: (file: Item, result: FileResult) => void;
  /** Files that were under way when a worker or the checker died. */
  readonly #suspects: { file: Item; result: FileResult }[] = [];
  #parsesNatively = false;

  constructor(session: Session, state: ProjectState, onResult: (file: Item, result: FileResult) => void) {
    this.#session = session;
    this.#state = state;
    this.#onResult = onResult;
  }

  async lint(files: readonly Item[], checker: Checker): Promise<void> {
    if (files.length === 0) return;
    const { workers, timing, signal } = this.#session;
    const typedBytes = files.reduce((bytes, file) => bytes + (needsTypes(file) ? file.text.length + 1 : 0), 0);
    const allBytes = files.reduce((bytes, file) => bytes + file.text.length, 0);
    this.#parsesNatively = allBytes - typedBytes >= BYTES_FOR_THE_NATIVE_PARSER;
    // A Program that cannot be built is reported with each file that needs it.
    const opening = typedBytes > 0 ? checker.open(this.#state).catch(() => undefined) : undefined;
    this.#session.expectFiles(files.length);
    await timing.measure('Build Programs', () => opening);

    // Large files go first, so that no thread is left alone with one at the end.
    const queue = files.toSorted((a, b) => a.text.length - b.text.length);
    const helpers = Math.min(workers.idleCheckers, Math.floor(typedBytes / BYTES_FOR_A_CHECKER) - 1);
    const helped = Array.from({ length: helpers }, () => workers.withChecker((helper) => this.#drain(queue, helper)));
    await timing.measure('Parse and run rules', () => Promise.all([this.#drain(queue, checker), ...helped]));
    signal.throwIfAborted();
    await this.#retrySuspects(checker);
  }

  async #drain(queue: Item[], checker: Checker): Promise<void> {
    const { workers, timing, signal } = this.#session;
    const threads = workers.pool.size;
    // A file that waits for no process needs only a second one to keep its thread busy.
    const waits = this.#parsesNatively || queue.some(needsTypes);
    const filesPerThread = timing.measuresRules ? 1 : waits ? FILES_PER_THREAD : 2;
    const running = new Set<Promise<void>>();
    const spoiled: Item[] = [];
    let bytes = 0;
    const hasRoom = (): boolean =>
      running.size < threads * filesPerThread && (running.size < threads * 3 || bytes < threads * BYTES_PER_THREAD);
    while (queue.length > 0 || running.size > 0) {
      if (signal.aborted) queue.length = 0;
      while (queue.length > 0 && hasRoom()) {
        const file = queue.pop()!;
        bytes += file.text.length;
        const attempt = this.#attempt(file, checker).then(({ result, isSuspect }) => {
          if (isSuspect) this.#suspects.push({ file, result });
          else if (result.hasSpoiledChecker) spoiled.push(file);
          else this.#onResult(file, result);
          bytes -= file.text.length;
          running.delete(attempt);
        });
        running.add(attempt);
      }
      if (running.size > 0) await Promise.race(running);
    }
    if (spoiled.length > 0) await this.#retrySpoiled(spoiled, checker);
  }

  /** Alone on a sound checker, only the files that spoil it themselves go without types. */
  async #retrySpoiled(files: readonly Item[], checker: Checker): Promise<void> {
    checker.stop();
    for (const file of files) {
      if (this.#session.signal.aborted) return;
      const { result } = await this.#attempt(file, checker);
      if (result.hasSpoiledChecker) checker.stop();
      this.#onResult(file, result);
    }
  }

  /** Alone and with one rule at a time, a file that kills a thread or a process shows itself and the rule. */
  async #retrySuspects(checker: Checker): Promise<void> {
    const retried: FileResult[] = [];
    for (const { file } of this.#suspects) {
      retried.push((await this.#attempt(file, checker, new Uint8Array(new SharedArrayBuffer(256)))).result);
    }
    // If no file does it again, the fault came from outside. It is still reported, with a file that it hit.
    const isExplained = retried.some(({ failures }) => failures);
    this.#suspects.forEach(({ file, result }, index) => {
      this.#onResult(file, index === 0 && !isExplained ? result : retried[index]!);
    });
  }

  async #treeOf({ path, text }: Item): Promise<PackedTree | undefined> {
    const isWanted = (this.#parsesNatively || needsNativeParser(text)) && !isComponent(path);
    return isWanted ? this.#session.workers.parser.treeOf(path, text) : undefined;
  }

  async #classicInputs(): Promise<LintTask['classicInputs']> {
    const { packClassicInputs } = await import('../../compiler/classic/inputs.ts');
    return packClassicInputs(this.#state, this.#session.workers.checkerCount);
  }

  async #attempt(
    file: Item,
    checker: Checker,
    trace?: Uint8Array,
  ): Promise<{ result: FileResult; isSuspect: boolean }> {
    const { workers, timing, forTasks } = this.#session;
    let task: LintTask | undefined;
    try {
      task = {
        kind: 'lint',
        ...forTasks,
        kept: file.kept,
        path: file.path,
        text: file.text,
        hasBom: file.encoding?.hasBom,
        settings: jsonOf(file.settings),
        compilerOptions: jsonOf(this.#state.project.compilerOptions),
        program: needsTypes(file) ? (await checker.open(this.#state)).ref : undefined,
        tree: needsTypes(file) ? undefined : await this.#treeOf(file),
        classicInputs: file.settings.plugins?.some(({ name, hasTypes }) => hasTypes && name !== CORE_PREFIX)
          ? await this.#classicInputs()
          : undefined,
        isTimed: timing.measuresRules,
        ...(trace && { trace }),
      };
      const { result, costs } = await workers.pool.lint(task);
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
