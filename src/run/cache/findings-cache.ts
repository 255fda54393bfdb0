import path from 'node:path';
import { relativePath } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import { hashOf } from '../../base/text/hash.ts';
import { jsonOf } from '../../engine/file-to-lint.ts';
import type { FileToCheck } from '../../engine/project/check.ts';
import type { Findings } from '../../engine/project/merge.ts';
import { pluginOfRule } from '../../rule/settings.ts';
import type { RecordingHost } from '../project-rules/host.ts';
import type { Session } from '../session.ts';
import type { Access } from '../workers/task.ts';
import { PluginStamps, type Stamps } from './plugin-stamps.ts';
import type { StoredRead } from './store.ts';

/** Runs on fewer files, as in a hook, share one entry, or each would leave one behind. */
const FILES_FOR_OWN_ENTRY = 20;

/** What project rules found, and every answer that they were given. Paths are from the root. */
interface Entry {
  /** A digest of the checked files, with their texts and settings. */
  checked: string;
  reads: StoredRead[];
  /** For each file that names were resolved from, a digest of what its tsconfig says about that. */
  setups: [file: string, digest: string][];
  /** A digest of the list of all files, if a rule asked for it. */
  files: string | undefined;
  plugins: Stamps;
  /** Set if the findings spell out an absolute path. */
  root: string | undefined;
  findings: [file: string, Findings][];
}

/** The findings of project rules in one set of files. They hold for as long as each answer would be the same. */
export class FindingsCache {
  readonly #cache: NonNullable<Session['cache']>;
  readonly #files: readonly FileToCheck[];
  readonly #host: RecordingHost;
  readonly #digests = new Map<object, string>();
  readonly #name: string;
  readonly #checked: string;

  constructor(cache: NonNullable<Session['cache']>, files: readonly FileToCheck[], host: RecordingHost) {
    this.#cache = cache;
    this.#files = files;
    this.#host = host;
    const names = files.map((file) => this.#nameOf(file.path));
    this.#name = `${hashOf(names.length < FILES_FOR_OWN_ENTRY ? '' : names.join('\0'))}.findings`;
    const described = files.map(({ path: file, settings, configFolder }, index) =>
      [names[index], host.disk.digestOf(file), this.#digestOf(settings), this.#nameOf(configFolder)].join('\0'),
    );
    this.#checked = hashOf(described.join('\0'));
  }

  async lookUp(): Promise<Map<string, Findings> | undefined> {
    const { store } = this.#cache;
    const { disk, layout } = this.#host;
    const entry = store.read(this.#name) as Entry | undefined;
    if (entry?.checked !== this.#checked || (entry.root ?? store.root) !== store.root) return undefined;
    if (!new PluginStamps(this.#cache, entry.plugins).hold) return undefined;
    if (!entry.reads.every((read) => disk.confirms(store.unpack(read)))) return undefined;
    for (const [name, digest] of entry.setups) {
      if (this.#digestOf(await layout.setupFor(path.resolve(store.root, name))) !== digest) return undefined;
    }
    if (entry.files !== undefined && entry.files !== this.#digestOf(await layout.files())) return undefined;
    return new Map(entry.findings.map(([name, found]) => [path.resolve(store.root, name), found]));
  }

  async save(byPath: ReadonlyMap<string, Findings>, accesses: readonly Access[]): Promise<void> {
    const { store } = this.#cache;
    const { disk, layout, setups, hasListedFiles } = this.#host;
    if (disk.hasSeenChange || [...byPath.values()].some(({ failures }) => failures.length > 0)) return;
    const stamps = new PluginStamps(this.#cache);
    for (const { settings, pending } of this.#files) {
      for (const id of pending.lists.flatMap(({ ruleIds }) => ruleIds)) {
        const plugin = pluginOfRule(id, settings);
        if (plugin) stamps.add(plugin.file);
      }
    }
    const plugins = stamps.write(accesses);
    if (!plugins) return;
    const findings: Entry['findings'] = [...byPath].map(([file, found]) => [this.#nameOf(file), found]);
    store.write(this.#name, {
      ...{ checked: this.#checked, plugins, findings },
      reads: disk.reads.map((read) => store.pack(read)),
      setups: [...setups].map(([file, setup]) => [this.#nameOf(file), this.#digestOf(setup)]),
      files: hasListedFiles ? this.#digestOf(await layout.files()) : undefined,
      root: store.spellsRoot(JSON.stringify(findings)) ? store.root : undefined,
    } satisfies Entry);
  }

  #digestOf(shared: object): string {
    return memoized(this.#digests, shared, () => hashOf(this.#cache.store.portable(jsonOf(shared))));
  }

  #nameOf(file: string): string {
    return relativePath(this.#cache.store.root, file);
  }
}
