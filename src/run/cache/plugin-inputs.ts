import path from 'node:path';
import { installedPackageOf } from '../../base/files/packages.ts';
import { isInNodeModules } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import { fullRead, keyOfRead, type Read } from '../../base/reads/read.ts';
import { Recorder } from '../../base/reads/recorder.ts';
import { hashOf } from '../../base/text/hash.ts';
import type { Access } from '../workers/task.ts';
import { CodeReach } from './reach.ts';
import type { CacheStore, StoredRead } from './store.ts';
import { readsOfWholeProject } from './whole-project.ts';

/** What some results of a plugin depend on. Lists of reads are long and shared, so each is an entry of its own. */
export interface Inputs {
  /** The name of the entry with its reads. */
  reads: string;
  /** If it did what cannot be seen: the name of the entry with the reads of the whole project. */
  project?: string | undefined;
  /** If it asked for the working folder. */
  cwd?: string | undefined;
}

/**
 * Turns what plugins have read into inputs of their results, and tells whether stored inputs still hold.
 * A plugin may remember a read for later files, so each read counts for all of its results.
 */
export class PluginInputs {
  readonly #store: CacheStore;
  readonly #cwd: string;
  readonly #start = Date.now();
  readonly #reach = new CodeReach();
  readonly #lists = new Map<string, Read[] | undefined>();
  readonly #changes = new Map<string, string | undefined>();
  /** By `keyOfRead`. `undefined` for a file that has changed since a worker read it. */
  readonly #completed = new Map<string, Read | undefined>();
  #project: { name: string | undefined } | undefined;

  constructor(store: CacheStore, cwd: string) {
    this.#store = store;
    this.#cwd = cwd;
  }

  /** What has changed, as a clause, or `undefined`. */
  changeIn({ reads, project, cwd = this.#cwd }: Inputs): string | undefined {
    if (cwd !== this.#cwd) return 'it asked for the working folder, which is another';
    const own = this.#changeInList(reads);
    if (own !== undefined) return `it read ${own}, which has changed`;
    const any = project && this.#changeInList(project);
    return any && `it runs an addon, a process or a thread that may read anything, and ${any} has changed`;
  }

  /**
   * Stores the inputs of a plugin, which is named by its main file, or else of all code that has run.
   * They include `earlier` ones that still hold. `undefined` if one changed during the run.
   */
  write(plugin: string | undefined, accesses: readonly Access[], earlier?: Inputs): Inputs | undefined {
    const own = plugin === undefined ? accesses : this.#accessesOf(plugin, accesses);
    const reads = new Map((earlier ? this.#listNamed(earlier.reads)! : []).map((read) => [keyOfRead(read), read]));
    const known = reads.size;
    for (const read of readsIn(own)) {
      const complete = memoized(this.#completed, keyOfRead(read), () => this.#completeRead(read));
      if (!complete) return undefined;
      reads.set(keyOfRead(read), complete);
    }
    const isUnseen = own.some(({ what }) => what.kind === 'unseen');
    const project = earlier?.project ?? (isUnseen ? this.#writeProject() : undefined);
    if (isUnseen && project === undefined) return undefined;
    const folders = new Set(own.flatMap(({ what }) => (what.kind === 'cwd' ? what.name : [])));
    if ([...folders].some((folder) => folder !== this.#cwd)) return undefined;
    const name = earlier && reads.size === known ? earlier.reads : this.#writeList([...reads.values()]);
    return { reads: name, project, cwd: folders.size > 0 ? this.#cwd : earlier?.cwd };
  }

  /** Those made while it ran, those of code that it can call, and those that no plugin is known to have made. */
  #accessesOf(plugin: string, accesses: readonly Access[]): Access[] {
    const plugins = [...new Set(accesses.flatMap((access) => access.plugin ?? []))];
    return accesses.filter(({ plugin: running, by }) => {
      if (running === plugin || this.#reach.includes(plugin, by)) return true;
      return running === undefined && !plugins.some((other) => this.#reach.includes(other, by));
    });
  }

  /** A worker notes no more than a file's stamp, but only a digest outlasts a fresh checkout. */
  #completeRead(read: Read | Pick<Read, 'kind' | 'name'>): Read | undefined {
    const now = fullRead(read.kind, read.name);
    const recorder = new Recorder();
    if ('digest' in read || 'stamp' in read) recorder.add(read);
    return recorder.add(now) && this.#store.disk.add(now) ? now : undefined;
  }

  #writeProject(): string | undefined {
    const reads = this.#project ? undefined : readsOfWholeProject(this.#store.root, this.#start);
    return (this.#project ??= { name: reads && this.#writeList(reads) }).name;
  }

  #writeList(reads: readonly Read[]): string {
    const stored = reads.map((read) => this.#store.pack(read));
    const name = `${hashOf(JSON.stringify(stored))}.reads`;
    if (!this.#lists.get(name)) this.#store.write(name, stored);
    this.#lists.set(name, [...reads]);
    return name;
  }

  #listNamed(name: string): Read[] | undefined {
    return memoized(this.#lists, name, () =>
      (this.#store.read(name) as StoredRead[] | undefined)?.map((stored) => this.#store.unpack(stored)),
    );
  }

  #changeInList(name: string): string | undefined {
    return memoized(this.#changes, name, () => {
      const list = this.#listNamed(name);
      if (!list) return 'something that the cache has lost track of';
      const changed = list.find((read) => !this.#store.disk.confirms(read));
      return changed && (changed.kind === 'variable' ? `the environment variable ${changed.name}` : changed.name);
    });
  }
}

/** With the questions that Node asks, unheard, in order to find the modules that a module imports. */
function readsIn(accesses: readonly Access[]): Pick<Read, 'kind' | 'name'>[] {
  const reads = accesses.flatMap(({ what }) => (what.kind === 'cwd' || what.kind === 'unseen' ? [] : what));
  const packages = new Set(
    accesses.flatMap(({ by, isModule }) => (isModule ? (installedPackageOf(by) ?? path.dirname(by)) : [])),
  );
  const folders = new Set(packages);
  for (const folder of folders) folders.add(path.dirname(folder));
  return [
    ...reads,
    ...[...packages]
      .filter(isInNodeModules)
      .map((folder) => ({ kind: 'content' as const, name: path.join(folder, 'package.json') })),
    ...[...folders]
      .filter((folder) => !/^(?:node_modules|@.*)$/.test(path.basename(folder)))
      .map((folder) => ({ kind: 'packages' as const, name: path.join(folder, 'node_modules') })),
  ];
}
