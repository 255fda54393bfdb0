import { UsageError } from '../base/errors.ts';
import { ConfigMistake } from '../base/schema/check.ts';
import { fromJson, toJson } from '../base/schema/plain-data.ts';
import { loadError } from '../config/plugins/evaluate.ts';
import { moduleBehind, serviceOf, type ServiceCall } from '../config/plugins/service.ts';
import { languageOf } from '../syntax/source-kinds.ts';
import { AnswerCache } from './cache/answer-cache.ts';
import { PluginInputs } from './cache/plugin-inputs.ts';
import { CacheStore, type CacheOptions } from './cache/store.ts';
import { planRun, type Plan, type Selection } from './plan/plan.ts';
import { Timing } from './timing.ts';
import { mostCheckers, threadsFor } from './workers/capacity.ts';
import type { TaskContext } from './workers/task.ts';
import { Workers } from './workers/workers.ts';

export interface SessionOptions {
  cwd: string;
  /** Ends the work early. `check` then rejects with its reason. */
  signal?: AbortSignal | undefined;
  threads?: number | undefined;
  /** Measures each rule, which is slower. */
  timing?: boolean | undefined;
  /** Left out, no cache is used. */
  cache?: CacheOptions | undefined;
}

/** All that one check works with. Sessions share nothing but the workers that they are given, so several can run at once. */
export class Session {
  readonly cwd: string;
  readonly signal: AbortSignal;
  readonly workers: Workers;
  readonly timing: Timing;
  readonly cache: { store: CacheStore; inputs: PluginInputs; answers: AnswerCache } | undefined;
  /** Loads plugins in the workers, which need them anyway, and not at all where the cache has the answers. */
  readonly plugins = serviceOf(async (call) =>
    fromJson(await (this.cache?.answers.answer(call, () => this.#ask(call)) ?? this.#ask(call))),
  );
  readonly forTasks: TaskContext;
  readonly chosenThreads: number | undefined;
  /** Until the plan is made, a guess. */
  #work = { fileCount: Infinity, isCheckerBusy: false };
  #filesSent = 0;

  /** `workers` may have served earlier sessions, as in watch mode, but serve one at a time. */
  constructor({ cwd, signal, threads, timing = false, cache }: SessionOptions, workers: Workers = new Workers(cwd)) {
    this.cwd = cwd;
    this.signal = workers.signal = signal ?? new AbortController().signal;
    this.workers = workers;
    workers.supplyCode = async (...args) => (await import('./workers/virtual-code.ts')).supplyCode(this, ...args);
    this.timing = new Timing(timing);
    this.forTasks = { cwd, cache };
    this.chosenThreads = threads;
    if (!cache) return;
    const store = new CacheStore(cwd, cache);
    const inputs = new PluginInputs(store, cwd);
    this.cache = { store, inputs, answers: new AnswerCache(store, inputs, () => workers.pool.accesses) };
  }

  /** Finds the files, their settings and their projects. Throws a `UsageError`. */
  plan(selection: Selection): Promise<Plan> {
    const named = selection.only ?? selection.paths.filter((given) => languageOf(given));
    if (selection.only ?? named.length === selection.paths.length) this.#work.fileCount = named.length;
    return planRun({ ...selection, cwd: this.cwd, plugins: this.plugins, transpiled: this.cache?.store });
  }

  /** Decides how many threads and checkers there may be. */
  prepareFor(fileCount: number, isCheckerBusy: boolean): void {
    this.#work = { fileCount, isCheckerBusy };
    const most = threadsFor(fileCount, isCheckerBusy, this.chosenThreads);
    this.workers.allowCheckers(Math.min(most, mostCheckers()));
    // Without a cache the threads are sure to be needed, so they start while the files are read.
    if (this.workers.pool.size > most || (!this.cache && fileCount > 0)) this.workers.pool.resize(most);
  }

  /** Starts the threads that pay for the files so far. Most may have come from the cache. */
  expectFiles(count: number): void {
    const { fileCount, isCheckerBusy } = this.#work;
    const wanted = threadsFor(Math.min(fileCount, (this.#filesSent += count)), isCheckerBusy, this.chosenThreads);
    this.workers.pool.resize(Math.max(wanted, this.workers.pool.size));
  }

  async #ask(call: ServiceCall): Promise<string> {
    const { pool } = this.workers;
    const module = moduleBehind(call);
    // Plugins take seconds to load, so a second thread, which will likely be wanted, loads them on the idle core.
    const likely = Math.min(2, threadsFor(this.#work.fileCount, this.#work.isCheckerBusy, this.chosenThreads));
    if (module !== undefined && likely > pool.size) pool.resize(likely);
    const reply = await pool.ask({ kind: 'service', ...this.forTasks, call: toJson(call) }).catch((cause: unknown) => {
      throw module === undefined ? cause : loadError(module, cause);
    });
    if ('json' in reply) return reply.json;
    throw reply.kind === 'mistake' ? new ConfigMistake('', reply.error) : new UsageError(reply.error);
  }
}
