import path from 'node:path';
import { statOf } from '../../base/files/folders.ts';
import type { Overlay } from '../../base/files/overlay.ts';
import { isInModulePackage } from '../../base/files/packages.ts';
import { relativePath, shownFiles } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import type { Read } from '../../base/reads/read.ts';
import type { FileResult } from '../../base/results/result.ts';
import { hashOf } from '../../base/text/hash.ts';
import type { Checker, ProjectState } from '../../compiler/programs/checker.ts';
import { fileKey } from '../../compiler/programs/inspect.ts';
import type { Project } from '../../compiler/projects/project.ts';
import type { FileToLint } from '../../engine/file-to-lint.ts';
import type { Settings } from '../../rule/settings.ts';
import type { Access } from '../workers/task.ts';
import type { Inputs, PluginInputs } from './plugin-inputs.ts';
import { ProgramHistory } from './program-history.ts';
import type { ProgramRecord } from './program-record.ts';
import { RecordedFiles } from './recorded-files.ts';
import type { CacheStore } from './store.ts';
import {
  digestsOf,
  lookUpIn,
  partsOfResult,
  type Lookup,
  type SettingsDigests,
  type StoredResult,
} from './stored-result.ts';

/** So that a run with `--rule` or another config does not push out the usual results. */
const RESULTS_PER_FILE = 3;

/** All typed results of an entry belong to its one Program, and all results of a plugin to its one set of inputs. */
interface Entry {
  program: ProgramRecord | undefined;
  /** By the plugin's main file. This and the next name paths from the root. */
  plugins: [file: string, inputs: Inputs][];
  /** The newest first. */
  results: [file: string, results: StoredResult[]][];
}

/** A run on a few edited files, as in a hook, uses the second entry, so that the next full run keeps its head start. */
type Slot = 'main' | 'partial';

type Part = StoredResult['parts'][string];

/** One project's results from earlier runs, as far as they still hold. */
export class ProjectCache {
  /** Open the Program with this, so that what it reads is recorded. */
  readonly state: ProjectState;
  readonly history: ProgramHistory;
  readonly #store: CacheStore;
  readonly #inputs: PluginInputs;
  readonly #name: string;
  readonly #files: RecordedFiles;
  readonly #moduleFolders = new Map<string, boolean>();
  readonly #digests = new Map<Settings, SettingsDigests>();
  /** The plugins that have run for the results that were added. */
  readonly #pluginsRun = new Set<string>();
  #slot: Slot = 'main';
  #results = new Map<string, StoredResult[]>();
  #plugins = new Map<string, Inputs>();
  #program: ProgramRecord | undefined;

  #hasCheckedTypes = false;
  #isProgramOutdated = false;
  #hasNews = false;

  /** The overlay has the text of each file to lint. */
  constructor(store: CacheStore, inputs: PluginInputs, project: Project, overlay: Overlay) {
    this.#store = store;
    this.#inputs = inputs;
    this.#name = hashOf(this.#nameOf(project.file));
    this.#files = new RecordedFiles(store.disk, overlay);
    this.state = { project, overlay, fileSystem: this.#files.fileSystem };
    this.history = new ProgramHistory(store, this.#name, this.state, this.#files);
    this.#load('main');
  }

  /** Mistakes in the tsconfig, or `undefined` if the Program has changed since they were looked for. */
  get problems(): readonly string[] | undefined {
    return this.#isProgramOutdated ? undefined : this.#program?.problems;
  }

  /** Whether some part of a file's stored results depends on types. */
  hasTypedResult(file: FileToLint): boolean {
    return this.#partsForText(file).some(({ isTyped, outdatedBy }) => isTyped && !outdatedBy);
  }

  /**
   * Outdates the typed results that a change may have reached. Call it before one is looked up or added. It opens the
   * Program only if source files have changed, and calls `onStale` first, so that workers can start meanwhile.
   */
  async checkTypes(files: readonly FileToLint[], checker: Checker, onStale: () => void): Promise<void> {
    if (this.#hasCheckedTypes) return;
    const changes = this.history.changesSince(this.#program);
    const canKeepSome = changes.kind === 'sources' && files.some((file) => this.hasTypedResult(file));
    if (changes.kind === 'sources' && !canKeepSome && this.#slot === 'main' && this.#results.size > files.length * 2) {
      this.#load('partial');
      return this.checkTypes(files, checker, onStale);
    }
    this.#hasCheckedTypes = true;
    if (changes.kind === 'none') return;

    onStale();
    const unaffected = canKeepSome ? await this.#unaffectedBy(changes.outdated, checker) : new Set<string>();
    const changed =
      changes.kind === 'sources' ? changes.outdated.map(({ name }) => name) : [changes.cause ?? []].flat();
    const cause = changed.length > 0 ? shownFiles([...new Set(changed)]) : 'the project';
    this.#outdate(
      `the types may differ, since ${cause} changed`,
      (part, name) => part.isTyped && !unaffected.has(fileKey(this.#pathOf(name))),
    );
    this.#isProgramOutdated = true;
    // The stored texts may be what failed, so all are written again.
    if (unaffected.size === 0) this.#program = undefined;
  }

  lookUp(file: FileToLint): Lookup {
    const all = this.#results.get(this.#nameOf(file.path)) ?? [];
    const text = this.#textDigestOf(file);
    const digests = this.#digestsOf(file);
    const forText = all.filter((stored) => stored.text === text);
    const usable = forText.filter(({ root = this.#store.root }) => root === this.#store.root);
    const stored = usable.find(({ settings }) => settings === digests.whole) ?? usable[0];
    if (stored) return lookUpIn(stored, file, digests);
    if (all.length === 0) return { reason: 'the cache has no result for the file' };
    return {
      reason: forText.length > 0 ? 'the result names the folder where the project was' : 'the text has changed',
    };
  }

  add(file: FileToLint, result: FileResult): void {
    if (result.failures) return;
    const { root } = this.#store;
    const [text, digests] = [this.#textDigestOf(file), this.#digestsOf(file)];
    const stored: StoredResult = {
      text,
      settings: digests.whole,
      parts: partsOfResult(file, result, digests, root),
      result,
    };
    // The checker prints a module's type with its absolute path, which it may cut short.
    const json = JSON.stringify(result);
    if (json.includes('import(\\"') || this.#store.spellsRoot(json)) stored.root = root;
    for (const [prefix, { plugin }] of Object.entries(stored.parts)) {
      if (plugin !== undefined && !file.kept?.plugins[prefix]) this.#pluginsRun.add(plugin);
    }
    const name = this.#nameOf(file.path);
    const others =
      this.#results.get(name)?.filter((each) => each.text === text && each.settings !== stored.settings) ?? [];
    this.#results.set(name, [stored, ...others].slice(0, RESULTS_PER_FILE));
    this.#hasNews = true;
  }

  /** Call this once the Program of `state` has been built, and so has read all that it needs. */
  recordProgram(problems: string[]): void {
    this.#program = this.history.record(problems, this.#slot === 'main' ? { earlier: this.#program } : undefined);
    this.#isProgramOutdated = false;
    this.#hasNews = true;
  }

  /** `accesses` are those of the threads that made the added results. */
  save(accesses: readonly Access[]): void {
    if (!this.#hasNews || this.#isProgramOutdated || this.#files.hasSeenChange) return;
    for (const plugin of this.#pluginsRun) {
      const inputs = this.#inputs.write(this.#pathOf(plugin), accesses, this.#plugins.get(plugin));
      if (inputs) this.#plugins.set(plugin, inputs);
      else this.#dropPlugin(plugin, 'something that it read changed during the last run');
    }
    const results = [...this.#results].filter(([name]) => statOf(this.#pathOf(name)));
    const inUse = new Set(
      results.flatMap(([, all]) => all.flatMap(({ parts }) => Object.values(parts).map(({ plugin }) => plugin))),
    );
    const plugins = [...this.#plugins].filter(([plugin]) => inUse.has(plugin));
    this.#store.write(`${this.#name}.${this.#slot}`, { program: this.#program, plugins, results } satisfies Entry);
  }

  #load(slot: Slot): void {
    const entry = this.#store.read(`${this.#name}.${slot}`) as Entry | undefined;
    this.#slot = slot;
    this.#program = entry?.program;
    this.#results = new Map(entry?.results);
    this.#plugins = new Map(entry?.plugins);
    for (const [plugin, inputs] of this.#plugins) {
      const change = this.#inputs.changeIn(inputs);
      if (change !== undefined) this.#dropPlugin(plugin, change);
    }
  }

  #dropPlugin(plugin: string, reason: string): void {
    this.#plugins.delete(plugin);
    this.#outdate(reason, (part) => part.plugin === plugin);
  }

  #outdate(reason: string, isReached: (part: Part, file: string) => boolean): void {
    for (const [name, results] of this.#results) {
      for (const part of results.flatMap(({ parts }) => Object.values(parts))) {
        if (isReached(part, name)) part.outdatedBy ??= reason;
      }
    }
  }

  #partsForText(file: FileToLint): Part[] {
    const results = this.#results.get(this.#nameOf(file.path)) ?? [];
    return results.flatMap(({ text, parts }) => (text === this.#textDigestOf(file) ? Object.values(parts) : []));
  }

  #unaffectedBy(outdated: readonly Read[], checker: Checker): Promise<Set<string>> {
    // Unlike ours, a plugin's rule may read the function bodies of other files.
    const parts = [...this.#results.values()].flat().flatMap((stored) => Object.values(stored.parts));
    const seesBodies = parts.some(({ isTyped, plugin, outdatedBy }) => isTyped && plugin !== undefined && !outdatedBy);
    return this.history.unaffectedSince(this.#program!, outdated, seesBodies, checker);
  }

  /** The checker never sees the BOM, but rules do. */
  #textDigestOf({ path: file, encoding }: FileToLint): string {
    // Some edits are fixes only in a module.
    const isModule = memoized(this.#moduleFolders, path.dirname(file), isInModulePackage);
    return this.#files.digestOf(file) + (encoding?.hasBom ? ' BOM' : '') + (isModule ? ' module' : '');
  }

  #digestsOf({ settings }: FileToLint): SettingsDigests {
    return memoized(this.#digests, settings, () =>
      digestsOf(settings, this.state.project.compilerOptions, this.#store),
    );
  }

  #nameOf(file: string): string {
    return relativePath(this.#store.root, file);
  }

  #pathOf(name: string): string {
    return path.resolve(this.#store.root, name);
  }
}
