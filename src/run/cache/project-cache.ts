import path from 'node:path';
import { statOf } from '../../base/files/folders.ts';
import { relativePath, withSlashes } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import type { FileResult } from '../../base/results/result.ts';
import { hashOf } from '../../base/text/hash.ts';
import type { Checker, ProjectState } from '../../compiler/programs/checker.ts';
import type { Diagnostic } from '../../compiler/programs/diagnostics.ts';
import { fileKey } from '../../compiler/programs/inspect.ts';
import { Project } from '../../compiler/projects/project.ts';
import type { Overlay } from '../../compiler/protocol/snapshot.ts';
import { hasTypedPlugin, jsonOf, needsTypes, type FileToLint } from '../../engine/file-to-lint.ts';
import { Observer, type Observation } from './observer.ts';
import { changesSince, isAboutOwnSources, type ProgramRecord, type ProgramSetup } from './program-record.ts';
import type { CacheStore } from './store.ts';
import { StoredTexts } from './stored-texts.ts';

/** So that a run with `--rule` or another config does not push out the usual results. */
const RESULTS_PER_FILE = 3;

interface StoredResult {
  /** A digest of the file's text. */
  text: string;
  /** A digest of its settings and compiler options. */
  settings: string;
  isTyped: boolean;
  /** Unlike ours, a plugin's rule may read the function bodies of other files. */
  seesBodies?: true;
  /** Set if the result spells out an absolute path, and so holds only under this root. */
  root?: string;
  result: FileResult;
}

/** All typed results of an entry belong to its one Program. */
interface Entry {
  program: ProgramRecord | undefined;
  /** By path from the root, the newest first. */
  results: [name: string, results: StoredResult[]][];
}

/** A run on a few edited files, as in a hook, uses the second entry, so that the next full run keeps its head start. */
type Slot = 'main' | 'partial';

/** One project's results from earlier runs, as far as they still hold. */
export class ProjectCache {
  /** Open the Program with this, so that what it reads is recorded. */
  readonly state: ProjectState;
  readonly #store: CacheStore;
  readonly #name: string;
  readonly #observer: Observer;
  readonly #settingsDigests = new Map<object, string>();
  #slot: Slot = 'main';
  #results = new Map<string, StoredResult[]>();
  #program: ProgramRecord | undefined;
  #setup: ProgramSetup | undefined;
  #isProgramOutdated = false;
  #hasNews = false;

  constructor(store: CacheStore, project: Project, known: Overlay) {
    this.#store = store;
    this.#name = hashOf(this.#nameOf(project.file));
    this.#observer = new Observer(store, known);
    this.state = { project, overlay: new Map(), fileSystem: this.#observer.callbacks, served: known };
    this.#load('main');
  }

  /** Mistakes in the tsconfig, or `undefined` if the Program has changed since they were looked for. */
  get problems(): readonly string[] | undefined {
    return this.#isProgramOutdated ? undefined : this.#program?.problems;
  }

  /**
   * Drops the typed results that a change may have reached. It opens the Program only if source files have changed,
   * and calls `onStale` first, so that workers can start meanwhile.
   */
  async refresh(targets: readonly FileToLint[], host: Checker, onStale: () => void): Promise<void> {
    const typed = targets.filter(needsTypes);
    if (typed.length === 0) return;
    const changes = changesSince(this.#program, (this.#setup ??= this.#currentSetup()), this.#observer);
    if (changes.kind === 'none') return;

    const canKeepSome = changes.kind === 'sources' && typed.some((target) => this.resultOf(target));
    if (
      changes.kind === 'sources' &&
      !canKeepSome &&
      this.#slot === 'main' &&
      this.#results.size > targets.length * 2
    ) {
      this.#load('partial');
      return this.refresh(targets, host, onStale);
    }

    onStale();
    const unaffected = canKeepSome ? await this.#unaffectedBy(changes.outdated, host) : new Set<string>();
    for (const [name, results] of this.#results) {
      const untyped = results.filter(({ isTyped }) => !isTyped);
      if (!unaffected.has(fileKey(this.#pathOf(name)))) this.#results.set(name, untyped);
    }
    this.#isProgramOutdated = true;
    // The stored sources may be what failed, so all are written again.
    if (unaffected.size === 0) this.#program = undefined;
  }

  resultOf(target: FileToLint): FileResult | undefined {
    const { text, settings } = this.#digestsOf(target);
    const holds = ({ root = this.#store.root, ...stored }: StoredResult): boolean =>
      stored.text === text && stored.settings === settings && root === this.#store.root;
    return this.#results.get(this.#nameOf(target.path))?.find(holds)?.result;
  }

  add(target: FileToLint, result: FileResult): void {
    if (result.failures || result.isVolatile) return;
    const { root } = this.#store;
    const { text, settings } = this.#digestsOf(target);
    const stored: StoredResult = { text, settings, isTyped: needsTypes(target), result };
    if (hasTypedPlugin(target)) stored.seesBodies = true;
    if (spellsPath(result, root)) stored.root = root;
    const name = this.#nameOf(target.path);
    const others = this.#results.get(name)?.filter((each) => each.text === text && each.settings !== settings) ?? [];
    this.#results.set(name, [stored, ...others].slice(0, RESULTS_PER_FILE));
    this.#hasNews = true;
  }

  /** Call this once the Program of `state` has been built, and so has read all that it needs. */
  recordProgram(problems: string[]): void {
    const { observations } = this.#observer;
    const sources = this.#slot === 'main' ? this.#writeTexts(observations) : [];
    this.#program = { ...this.#setup!, observations, problems, sources };
    this.#isProgramOutdated = false;
    this.#hasNews = true;
  }

  save(): void {
    if (!this.#hasNews || this.#isProgramOutdated || this.#observer.hasSeenChange) return;
    const results = [...this.#results].filter(([name, { length }]) => length > 0 && statOf(this.#pathOf(name)));
    this.#store.write(`${this.#name}.${this.#slot}`, { program: this.#program, results } satisfies Entry);
  }

  /** The compiler's errors. `ask` gets them from the Program of `state`, and is called if anything in it has changed. */
  async diagnostics(checksTypes: boolean, ask: () => Promise<Diagnostic[]>): Promise<Diagnostic[]> {
    const name = `${this.#name}.${checksTypes ? 'errors' : 'syntax'}`;
    const setup = (this.#setup ??= this.#currentSetup());
    const stored = this.#store.read(name) as { program: ProgramRecord; errors: Diagnostic[] } | undefined;
    if (stored && changesSince(stored.program, setup, this.#observer).kind === 'none') return stored.errors;
    const errors = await ask();
    const { observations, hasSeenChange } = this.#observer;
    // Errors hold absolute paths, as problems do, and so tie the record to its root.
    const problems = errors.slice(0, 1).map(({ text }) => text);
    if (!hasSeenChange) this.#store.write(name, { program: { ...setup, observations, problems, sources: [] }, errors });
    return errors;
  }

  #load(slot: Slot): void {
    const entry = this.#store.read(`${this.#name}.${slot}`) as Entry | undefined;
    this.#slot = slot;
    this.#program = entry?.program;
    this.#results = new Map(entry?.results);
  }

  #currentSetup(): ProgramSetup {
    const { source } = this.state.project;
    const withoutFiles = new Project({ ...source, roots: () => [] });
    return {
      root: this.#store.root,
      options: this.#portableHashOf(JSON.stringify([...withoutFiles.tsconfigTexts()])),
      files: source.roots().map((file) => this.#nameOf(file)),
    };
  }

  async #unaffectedBy(outdated: readonly Observation[], host: Checker): Promise<Set<string>> {
    const { unaffectedSince } = await import('./unaffected.ts');
    const seesBodies = [...this.#results.values()].flat().some((stored) => stored.seesBodies);
    const { root } = this.#store;
    const past = { root, files: this.#program!.files, outdated, sources: this.#storedTexts(), seesBodies };
    // If the checker fails here, every file is linted, and reports a failure that lasts.
    return unaffectedSince(past, this.state, this.#observer, host).catch(() => new Set<string>());
  }

  #storedTexts(): StoredTexts {
    return new StoredTexts(this.#store, this.#name, this.#program?.sources ?? []);
  }

  #writeTexts(observations: readonly Observation[]): string[] {
    const sources = observations.filter(isAboutOwnSources).flatMap(([call, name, digest]) => {
      const text = call === 'readFile' ? this.#observer.textOf(this.#pathOf(name)) : undefined;
      return text === undefined ? [] : { name, digest, text };
    });
    return this.#storedTexts().write(sources);
  }

  #digestsOf({ path: file, settings }: FileToLint): Pick<StoredResult, 'text' | 'settings'> {
    const hashSettings = (): string =>
      this.#portableHashOf(jsonOf(settings) + jsonOf(this.state.project.compilerOptions));
    return {
      text: this.#observer.digestOf('readFile', file),
      settings: memoized(this.#settingsDigests, settings, hashSettings),
    };
  }

  /** The same wherever the root lies. */
  #portableHashOf(json: string): string {
    return hashOf(spellingsOf(this.#store.root).reduce((text, root) => text.replaceAll(`"${root}`, '"\0'), json));
  }

  #nameOf(file: string): string {
    return relativePath(this.#store.root, file);
  }

  #pathOf(name: string): string {
    return path.resolve(this.#store.root, name);
  }
}

/** How a folder may be written in JSON. */
function spellingsOf(folder: string): string[] {
  return [withSlashes(folder), folder].map((spelling) => JSON.stringify(spelling).slice(1, -1));
}

/** The checker prints a module's type with its absolute path, which it may cut short. */
function spellsPath(result: FileResult, root: string): boolean {
  const json = JSON.stringify(result);
  return ['import(\\"', ...spellingsOf(root)].some((part) => json.includes(part));
}
