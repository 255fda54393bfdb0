import path from 'node:path';
import { UsageError } from '../../base/errors.ts';
import { decode } from '../../base/files/encoding.ts';
import { Folders, statOf } from '../../base/files/folders.ts';
import { readContent } from '../../base/files/read.ts';
import { stallSeconds } from '../../base/limits.ts';
import { memoized } from '../../base/memoized.ts';
import { WarmPrograms } from '../../compiler/programs/warm-programs.ts';
import { ConfigFinder } from '../../config/finder.ts';
import type { Fixed } from '../../fix/model.ts';
import { check, type CheckRequest, type CheckResult, type Keeper } from '../../run/check.ts';
import { planRun, type Plan, type Selection } from '../../run/plan/plan.ts';
import type { Timing } from '../../run/timing.ts';
import type { Capacity } from '../../run/workers/capacity.ts';
import { Workers } from '../../run/workers/workers.ts';
import { ChangePoller } from './change-poller.ts';
import { DiskReads, type Change } from './disk-reads.ts';
import { UserModules } from './user-modules.ts';

/** Asks for single names. A listing would make each new file in the home folder a change. */
class SparingFolders extends Folders {
  override hasFile(folder: string, name: string): boolean {
    return statOf(path.join(folder, name))?.isFile() ?? false;
  }
}

/**
 * Runs check after check on the same threads, checkers and Programs, and calls `onChange` when something that they
 * have read changes on disk. A process has one at most, which keeps it running.
 */
export class LiveWorkspace implements Keeper {
  readonly #onChange: () => void;
  readonly #reads = new DiskReads();
  readonly #modules = new UserModules();
  readonly #programs = new WarmPrograms(this.#reads.callbacks);
  readonly #poller = new ChangePoller(
    () => this.#look(),
    (file) => this.#reads.hasRead(file),
  );
  /** By working folder. */
  readonly #configs = new Map<string, ConfigFinder>();
  /** The files that planning has read: configs, plugins and all that they import. */
  readonly #setupFiles = new Set<string>();
  #folders = new SparingFolders();
  #workspace: Workers | undefined;
  #isChecking = false;
  #hasMissedLook = false;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** One at a time, and all with the same choice of config and rules. Throws a `UsageError`. */
  async check(request: CheckRequest): Promise<CheckResult> {
    this.#look();
    this.#isChecking = true;
    try {
      const result = await check(request, this);
      await this.#traceClassicPrograms(request, result);
      if (result.fixed.length > 0) this.#takeIn(this.#reads.changes(), result.fixed);
      return result;
    } finally {
      this.#isChecking = false;
      this.#poller.watch(this.#reads.folders);
      if (this.#hasMissedLook) this.#poller.pollSoon();
    }
  }

  async planFor(selection: Selection): Promise<Plan> {
    this.#reads.onRead = (file) => this.#setupFiles.add(file);
    try {
      const configs = memoized(this.#configs, selection.cwd, () => new ConfigFinder(selection, this.#folders));
      return await unlessStalled(planRun(selection, this.#folders, configs));
    } catch (error) {
      // What was missing may turn up where only Node itself has looked.
      this.#configs.delete(selection.cwd);
      throw error;
    } finally {
      this.#modules.readAgainHere();
      this.#reads.onRead = undefined;
    }
  }

  workspaceFor(capacity: Capacity, timing: Timing): Workers {
    this.#workspace ??= new Workers(capacity, timing, this.#programs);
    this.#workspace.timing = timing;
    return this.#workspace;
  }

  /** A plugin's classic Program reads its files in a worker, unseen. The native one reads the same files. */
  async #traceClassicPrograms({ standIns }: Selection, { plan, outcomes }: CheckResult): Promise<void> {
    const volatile = new Set(outcomes.flatMap((outcome) => (outcome.result.isVolatile ? outcome.path : [])));
    if (volatile.size === 0) return;
    const overlay = new Map([...(standIns ?? [])].map(([file, bytes]) => [file, decode(bytes).text]));
    for (const { project } of plan.jobs.filter(({ files }) => files.some((file) => volatile.has(file.path)))) {
      // The results hold even if it cannot be built.
      await this.#workspace!.withChecker((host) => host.open({ project, overlay })).catch(() => undefined);
    }
  }

  #look(): void {
    // Until a check has ended, its own fixes cannot be told from other changes.
    this.#hasMissedLook = this.#isChecking;
    if (!this.#isChecking) this.#takeIn(this.#reads.changes());
  }

  #takeIn(changes: readonly Change[], fixed: readonly Fixed[] = []): void {
    if (changes.length === 0) return;
    this.#programs.notify(changes);
    const newSetup = changes.map((change) => change.path).filter((file) => this.#setupFiles.has(file));
    if (newSetup.length > 0) {
      this.#modules.forget(newSetup);
      // The workers have loaded plugins too. The next check starts new ones.
      void this.#workspace?.pool.close();
    }
    if (newSetup.length > 0 || changes.some(({ isEdit }) => !isEdit)) {
      this.#folders = new SparingFolders();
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
function isOneOf(fixed: readonly Fixed[], { path: file, isEdit }: Change): boolean {
  const content = isEdit && fixed.length > 0 ? readContent(file) : undefined;
  return content?.kind === 'text' && fixed.some(({ after }) => after === content.text);
}
