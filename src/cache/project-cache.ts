import path from 'node:path';
import type { FileResult } from '../engine/result.ts';
import { statOf } from '../files/folders.ts';
import { languageOf } from '../files/languages.ts';
import { foldersUpFrom, isInNodeModules, relativePath, withSlashes } from '../files/paths.ts';
import { memoized } from '../memoized.ts';
import type { Project } from '../project/project.ts';
import type { Host, ProjectState } from '../run/host.ts';
import { jsonOf, needsTypes, type Target } from '../run/target.ts';
import { FILE_SYSTEM_CALLS } from '../types/native/checker-process.ts';
import { noObservations, Observer, type Observations } from './observer.ts';
import { hashOf, type CacheStore } from './store.ts';

interface StoredResult {
  /** Of the file's text, its settings and its compiler options. */
  key: string;
  isTyped: boolean;
  /** Set if the result spells out an absolute path, and so holds only under this root. */
  root?: string;
  result: FileResult;
}

/** All typed results of an entry belong to the one Program that `tsconfigs` and `observations` describe. */
interface Entry {
  tsconfigs: string;
  observations: Observations;
  /** How many folders lie above the root, since lookups climb through all of them. */
  depth: number;
  problems: string[];
  results: Record<string, StoredResult>;
}

/** One project's results from earlier runs, as far as they still hold. */
export class ProjectCache {
  /** Open the Program with this, so that what it reads is recorded. */
  readonly state: ProjectState;
  /** Mistakes in the tsconfig, as last found. */
  problems: string[] = [];
  readonly #store: CacheStore;
  readonly #name: string;
  readonly #observer: Observer;
  readonly #settingsKeys = new Map<object, string>();
  #entry: Entry;
  #isChanged = false;
  #isWorthKeeping = false;

  constructor(store: CacheStore, project: Project, known: ReadonlyMap<string, string>) {
    this.#store = store;
    this.#name = hashOf(relativePath(store.root, project.file));
    this.#observer = new Observer(store.root, known);
    this.state = { project, overlay: new Map(), fileSystem: this.#observer.callbacks };
    const empty = { tsconfigs: '', observations: noObservations(), depth: 0, problems: [], results: {} };
    this.#entry = (store.read(`${this.#name}.results`) as Entry | undefined) ?? empty;
  }

  /**
   * Drops the typed results that a change may have reached. It opens the Program only if source files were edited,
   * and calls `onStale` first, so that workers can start meanwhile.
   */
  async refresh(targets: readonly Target[], host: Host, onStale: () => void): Promise<void> {
    const typed = targets.filter(needsTypes);
    if (typed.length === 0) return;
    const tsconfigs = this.#portableHashOf(JSON.stringify([...this.state.project.tsconfigTexts()]));
    const edited = tsconfigs === this.#entry.tsconfigs ? this.#editedSources() : undefined;
    this.problems = this.#entry.problems;
    if (edited?.length === 0) return;

    onStale();
    const canSpare = edited !== undefined && typed.some((target) => this.resultOf(target));
    const affected = canSpare ? await this.#affectedBy(edited, host).catch(() => undefined) : undefined;
    const results = Object.entries(this.#entry.results);
    // A hook that lints the few edited files must not cost the next full run its head start.
    this.#isWorthKeeping = edited !== undefined && !canSpare && results.length > typed.length * 2;
    this.#isChanged = true;
    this.#entry = {
      tsconfigs,
      observations: affected ? this.#entry.observations : noObservations(),
      depth: foldersUpFrom(this.#store.root).length,
      problems: [],
      results: Object.fromEntries(results.filter(([file, { isTyped }]) => !isTyped || affected?.has(file) === false)),
    };
  }

  resultOf(target: Target): FileResult | undefined {
    const stored = this.#entry.results[this.#nameOf(target.path)];
    const { root = this.#store.root } = stored ?? {};
    return stored?.key === this.#keyOf(target) && root === this.#store.root ? stored.result : undefined;
  }

  add(target: Target, result: FileResult): void {
    if (result.failures) return;
    const { root } = this.#store;
    const namesRoot = result.messages.concat(result.suppressed).some(({ message }) => /["'`(](?:\w:)?\//.test(message));
    const stored = { key: this.#keyOf(target), isTyped: needsTypes(target), ...(namesRoot && { root }), result };
    this.#entry.results[this.#nameOf(target.path)] = stored;
    this.#isChanged = true;
  }

  save(): void {
    if (!this.#isChanged || this.#isWorthKeeping) return;
    const { observations, results } = this.#entry;
    const { observed } = this.#observer;
    const sources = Object.keys(observed.readFile).filter(isOwnSource);
    if (sources.length > 0) {
      this.#entry.problems = this.problems;
      // The next run compares an edited file with what it was.
      const texts = sources.map((name) => [name, this.#observer.textOf(this.#pathOf(name))]);
      this.#store.write(`${this.#name}.sources`, Object.fromEntries(texts));
    }
    for (const call of FILE_SYSTEM_CALLS) Object.assign(observations[call], observed[call]);
    for (const name of Object.keys(results)) if (!statOf(this.#pathOf(name))) delete results[name];
    this.#store.write(`${this.#name}.results`, this.#entry);
  }

  /** The project's own source files whose text has changed, or `undefined` if anything else has. */
  #editedSources(): string[] | undefined {
    const { observations, depth } = this.#entry;
    const unseen = foldersUpFrom(this.#store.root).slice(depth);
    if (unseen.some((folder) => ['node_modules', 'package.json'].some((name) => statOf(path.join(folder, name))))) {
      return undefined;
    }
    const edited: string[] = [];
    for (const call of FILE_SYSTEM_CALLS) {
      for (const [name, digest] of Object.entries(observations[call])) {
        const now = this.#observer.digestOf(call, this.#pathOf(name));
        if (now === digest) continue;
        if (call !== 'readFile' || !now || !digest || !isOwnSource(name)) return undefined;
        edited.push(name);
      }
    }
    return edited;
  }

  /** `undefined` if that cannot be told. */
  async #affectedBy(edited: readonly string[], host: Host): Promise<Set<string> | undefined> {
    const [{ program: after }, { impactOf }] = await Promise.all([
      host.open(this.state),
      import('../impact/impact.ts'),
    ]);
    const sources = this.#store.read(`${this.#name}.sources`) as Record<string, string | undefined> | undefined;
    const overlay = new Map<string, string>();
    for (const name of edited) {
      const text = sources?.[name];
      if (text === undefined || hashOf(text) !== this.#entry.observations.readFile[name]) return undefined;
      overlay.set(this.#pathOf(name), text);
    }
    // A file that the Program no longer reads would count as edited for ever.
    if (edited.some((name) => !this.#observer.observed.readFile[name])) return undefined;
    const { affected } = await host.borrow({ ...this.state, overlay }, (before) =>
      impactOf({ before, after, files: [...overlay.keys()], followsDependencies: true }),
    );
    return new Set(affected.map((file) => this.#nameOf(file)));
  }

  #keyOf({ path: file, settings }: Target): string {
    const shared = memoized(this.#settingsKeys, settings, () => {
      return this.#portableHashOf(jsonOf(settings) + jsonOf(this.state.project.compilerOptions));
    });
    return shared + this.#observer.digestOf('readFile', file);
  }

  /** The same wherever the root lies. */
  #portableHashOf(json: string): string {
    const { root } = this.#store;
    const spellings = [withSlashes(root), JSON.stringify(root).slice(1, -1)];
    return hashOf(spellings.reduce((text, spelling) => text.replaceAll(`"${spelling}`, '"\0'), json));
  }

  #nameOf(file: string): string {
    return `./${relativePath(this.#store.root, file)}`;
  }

  #pathOf(name: string): string {
    return path.resolve(this.#store.root, name);
  }
}

function isOwnSource(name: string): boolean {
  return languageOf(name) !== undefined && !isInNodeModules(name);
}
