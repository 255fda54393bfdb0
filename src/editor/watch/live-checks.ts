import os from 'node:os';
import path from 'node:path';
import { UsageError } from '../../base/errors.ts';
import { decode } from '../../base/files/encoding.ts';
import { Folders, statOf } from '../../base/files/folders.ts';
import { readContent } from '../../base/files/read.ts';
import { stallSeconds } from '../../base/limits.ts';
import { memoized } from '../../base/memoized.ts';
import type { DiskChange } from '../../base/reads/recorder.ts';
import { usedClassicProgram } from '../../base/results/result.ts';
import { WarmPrograms } from '../../compiler/programs/warm-programs.ts';
import { ConfigFinder } from '../../config/finder.ts';
import { callOn, serviceOf } from '../../config/plugins/service.ts';
import type { Fixed } from '../../fix/model.ts';
import { checkIn, type CheckRequest, type CheckResult } from '../../run/check.ts';
import { planRun, type Plan, type Selection } from '../../run/plan/plan.ts';
import { Session, type SessionOptions } from '../../run/session.ts';
import { Workers } from '../../run/workers/workers.ts';
import { languageOf } from '../../syntax/source-kinds.ts';
import { ChangePoller } from './change-poller.ts';
import { UserModules } from './user-modules.ts';
import { WatchedReads } from './watched-reads.ts';
import { WorkingFolder } from './working-folder.ts';

/** Asks for single names. A listing would make each new file in the home folder a change. */
class UnlistedFolders extends Folders {
  override hasFile(folder: string, name: string): boolean {
    return statOf(path.join(folder, name))?.isFile() ?? false;
  }
}

/** A session whose plan comes from what earlier ones have kept. */
class LiveSession extends Session {
  constructor(
    options: SessionOptions,
    workers: Workers,
    override readonly plan: (selection: Selection) => Promise<Plan>,
  ) {
    super(options, workers);
  }
}

/**
 * Runs check after check on the same threads, checkers and Programs, and calls `onChange` when something that they
 * have read changes on disk. It keeps the process running.
 */
export class LiveChecks {
  readonly folder: WorkingFolder;
  readonly #onChange: () => void;
  readonly #reads = new WatchedReads();
  readonly #modules = new UserModules();
  readonly #programs = new WarmPrograms(this.#reads.fileSystem);
  readonly #workers = new Workers(os.tmpdir(), this.#programs);
  readonly #poller = new ChangePoller(
    () => this.#look(),
    (file) => this.#reads.hasRead(file),
  );
  /** By working folder. */
  readonly #configs = new Map<string, ConfigFinder>();
  /** The files that configs and plugins were made from, or that a plugin may remember. */
  readonly #setupFiles = new Set<string>();
  #folders = new UnlistedFolders();
  /** That of the check under way. */
  #session: Session | undefined;
  #accessesSeen = 0;
  #hasMissedLook = false;

  /** `cwd` is the folder of the process. */
  constructor(cwd: string, onChange: () => void) {
    this.folder = new WorkingFolder(cwd);
    this.#onChange = onChange;
  }

  /** One at a time, and all with the same choice of config and rules. Throws a `UsageError`. */
  async check(request: CheckRequest): Promise<CheckResult> {
    this.#look();
    const session = (this.#session = new LiveSession(request, this.#workers, (selection) => this.#plan(selection)));
    try {
      const result = await checkIn(session, request);
      await this.#traceClassicPrograms(request, result);
      if (result.fixed.length > 0) this.#takeIn(this.#reads.changes(), result.fixed);
      return result;
    } finally {
      this.#session = undefined;
      this.#reads.add(session.cache?.store.disk.reads ?? []);
      this.#watchPlugins();
      this.#poller.watch(this.#reads.folders);
      if (this.#hasMissedLook) this.#poller.pollSoon();
    }
  }

  async #plan(selection: Selection): Promise<Plan> {
    const { cwd, cache } = this.#session!;
    this.#reads.onRead = (file) => this.#setupFiles.add(file);
    // The finder outlives this session.
    const plugins = serviceOf((call) => callOn(this.#session!.plugins, call));
    try {
      const configs = memoized(this.#configs, cwd, () => new ConfigFinder({ ...selection, plugins }, this.#folders));
      return await unlessStalled(planRun(selection, this.#folders, configs));
    } catch (error) {
      // What was missing may turn up where only Node itself has looked, and a thread remembers a load that failed.
      this.#configs.delete(cwd);
      if (this.#workers.pool.accesses.length > 0) this.#restartThreads();
      throw error;
    } finally {
      this.#modules.readAgainHere();
      this.#reads.onRead = undefined;
      // So far, the cache has confirmed only what plugins read as they load.
      for (const { name } of cache?.store.disk.reads ?? []) this.#setupFiles.add(name);
    }
  }

  #watchPlugins(): void {
    const { accesses } = this.#workers.pool;
    for (const { what, isModule } of accesses.slice(this.#accessesSeen)) {
      if (what.kind === 'cwd' || what.kind === 'unseen') continue;
      this.#reads.add([what]);
      // Loading plugins again at each save would take seconds. One that reads source files must expect them to change.
      if (isModule || !languageOf(what.name)) this.#setupFiles.add(what.name);
    }
    this.#accessesSeen = accesses.length;
  }

  #restartThreads(): void {
    this.#watchPlugins();
    void this.#workers.pool.close();
    this.#workers.pool.accesses = [];
    this.#accessesSeen = 0;
  }

  /** A plugin's classic Program reads its files in a worker, unheard. The native one reads the same files. */
  async #traceClassicPrograms(selection: Selection, { plan, outcomes }: CheckResult): Promise<void> {
    const typed = new Set(outcomes.flatMap((outcome) => (usedClassicProgram(outcome.result) ? outcome.path : [])));
    if (typed.size === 0) return;
    const overlay = new Map([...(selection.overlay ?? [])].map(([file, bytes]) => [file, decode(bytes).text]));
    for (const { project } of plan.jobs.filter(({ files }) => files.some((file) => typed.has(file.path)))) {
      // The results hold even if it cannot be built.
      await this.#workers.withChecker((checker) => checker.open({ project, overlay })).catch(() => undefined);
    }
  }

  #look(): void {
    // Until a check has ended, its own fixes cannot be told from other changes.
    this.#hasMissedLook = this.#session !== undefined;
    if (!this.#session) this.#takeIn(this.#reads.changes());
  }

  #takeIn(changes: readonly DiskChange[], fixed: readonly Fixed[] = []): void {
    if (changes.length === 0) return;
    this.folder.enter();
    this.#programs.notify(changes);
    const newSetup = changes.map((change) => change.path).filter((file) => this.#setupFiles.has(file));
    if (newSetup.length > 0) {
      this.#modules.forget(newSetup);
      this.#restartThreads();
    }
    if (newSetup.length > 0 || changes.some(({ isEdit }) => !isEdit)) {
      this.#folders = new UnlistedFolders();
      this.#configs.clear();
      this.#poller.unwatchAll();
    }
    if (!changes.every((change) => isOneOf(fixed, change))) this.#onChange();
  }
}

/** A single run notices such a config when the event loop drains, which here it never does. */
function unlessStalled(planning: Promise<Plan>): Promise<Plan> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void =>
      reject(new UsageError('A config has not loaded. Does it wait for a promise that never settles?'));
    const timer = setTimeout(giveUp, stallSeconds() * 1000);
    void planning.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** By text, since a link may give a fixed file a second name. */
function isOneOf(fixed: readonly Fixed[], { path: file, isEdit }: DiskChange): boolean {
  const content = isEdit && fixed.length > 0 ? readContent(file) : undefined;
  return content?.kind === 'text' && fixed.some(({ after }) => after === content.text);
}
