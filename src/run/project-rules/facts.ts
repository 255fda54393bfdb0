import path from 'node:path';
import { statOf } from '../../base/files/folders.ts';
import { relativePath } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import { toJson } from '../../base/schema/plain-data.ts';
import { hashOf } from '../../base/text/hash.ts';
import { pluginOfRule, type Settings } from '../../rule/settings.ts';
import { PluginStamps, type Stamps } from '../cache/plugin-stamps.ts';
import type { Session } from '../session.ts';

type Facts = readonly unknown[];

/** A digest of each file's text, and its facts, unless it does not parse. */
type ByFile = Map<string, [text: string, facts: Facts | null]>;
/** By the rule's id and plugin. */
type Known = Map<string, ByFile>;

interface Entry {
  plugins: Stamps;
  known: [rule: string, files: [string, [string, Facts | null]][]][];
}

const ENTRY_NAME = `${hashOf('facts')}.facts`;
/** Enough to keep the threads busy. More would only hold more trees in memory. */
const FILES_AT_ONCE = 8;

/** For watch mode and the editor. A pool starts a new list of accesses whenever its plugins may have changed. */
const knownByAccesses = new WeakMap<object, Known>();

/** The facts of files that a run does not lint: from an earlier run, or else from a walk of their own. */
export class FactStore {
  readonly #session: Session;
  readonly #known: Known;
  readonly #plugins: PluginStamps | undefined;
  readonly #waiting: (() => void)[] = [];
  #running = 0;
  #hasNews = false;

  constructor(session: Session) {
    const { cache, workers } = (this.#session = session);
    const entry = cache?.store.read(ENTRY_NAME) as Entry | undefined;
    const plugins = (this.#plugins = cache && new PluginStamps(cache, entry?.plugins));
    const stored = entry && plugins!.hold ? entry.known : [];
    const load = (): Known => new Map(stored.map(([rule, files]) => [rule, new Map(files)]));
    this.#known = cache ? load() : memoized(knownByAccesses, workers.pool.accesses, load);
  }

  add(file: { path: string; text: string }, ruleId: string, settings: Settings, facts: Facts | undefined): void {
    const [known, name, digest] = [this.#knownFor(ruleId, settings), this.#nameOf(file.path), hashOf(file.text)];
    if (known.get(name)?.[0] === digest) return;
    known.set(name, [digest, facts ?? null]);
    this.#hasNews = true;
  }

  /** Throws if the rule fails on the file. */
  async of(file: { path: string; text: string }, ruleId: string, settings: Settings): Promise<Facts | undefined> {
    const stored = this.#knownFor(ruleId, settings).get(this.#nameOf(file.path));
    if (stored?.[0] === hashOf(file.text)) return stored[1] ?? undefined;
    if (++this.#running > FILES_AT_ONCE) await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      const facts = await this.#collect(file, ruleId, settings);
      this.add(file, ruleId, settings, facts);
      return facts;
    } finally {
      this.#running--;
      this.#waiting.pop()?.();
    }
  }

  save(): void {
    const { cache, workers } = this.#session;
    const plugins = this.#hasNews ? this.#plugins?.write(workers.pool.accesses) : undefined;
    if (!plugins) return;
    const known: Entry['known'] = [...this.#known].map(([rule, files]) => [
      rule,
      [...files].filter(([name]) => statOf(path.resolve(cache!.store.root, name))),
    ]);
    cache!.store.write(ENTRY_NAME, { plugins, known } satisfies Entry);
    this.#hasNews = false;
  }

  async #collect(file: { path: string; text: string }, id: string, settings: Settings): Promise<Facts | undefined> {
    const { workers, forTasks, signal } = this.#session;
    signal.throwIfAborted();
    const plugin = pluginOfRule(id, settings);
    const bare: Settings = {
      ...{ globals: {}, environments: [], sourceType: undefined, inlineConfig: false },
      rules: { [id]: { severity: 2, options: [] } },
      ...(plugin && { plugins: [plugin] }),
    };
    const task = { kind: 'lint', ...forTasks, ...file, settings: toJson(bare), compilerOptions: '{"lib":[]}' } as const;
    const { result } = await workers.pool.lint(task);
    if (result.failures) throw new Error(`It needs the facts of ${file.path}. ${result.failures[0]!.message}`);
    return result.pending?.lists[0]?.facts;
  }

  #knownFor(ruleId: string, settings: Settings): ByFile {
    const plugin = pluginOfRule(ruleId, settings)?.file;
    if (plugin !== undefined) this.#plugins?.add(plugin);
    return memoized(
      this.#known,
      `${ruleId} ${plugin === undefined ? '' : this.#nameOf(plugin)}`,
      (): ByFile => new Map(),
    );
  }

  #nameOf(file: string): string {
    const { cache } = this.#session;
    return cache ? relativePath(cache.store.root, file) : file;
  }
}
