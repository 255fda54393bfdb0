import path from 'node:path';
import { relativePath } from '../../base/files/paths.ts';
import type { Access } from '../workers/task.ts';
import type { Inputs, PluginInputs } from './plugin-inputs.ts';
import type { CacheStore } from './store.ts';

/** By the plugin's main file, from the root. */
export type Stamps = [file: string, inputs: Inputs][];

interface Cache {
  store: CacheStore;
  inputs: PluginInputs;
}

/** The inputs of the plugins behind a cache entry that holds whole or not at all. */
export class PluginStamps {
  /** Whether all the earlier ones still do. */
  readonly hold: boolean;
  readonly #cache: Cache;
  readonly #plugins: Map<string, Inputs | undefined>;

  constructor(cache: Cache, earlier: Stamps = []) {
    this.#cache = cache;
    this.hold = earlier.every(([, inputs]) => cache.inputs.changeIn(inputs) === undefined);
    const kept = this.hold ? earlier : [];
    this.#plugins = new Map(kept.map(([name, inputs]) => [path.resolve(cache.store.root, name), inputs]));
  }

  add(file: string): void {
    if (!this.#plugins.has(file)) this.#plugins.set(file, undefined);
  }

  /** `undefined` if something that a plugin read has changed during the run. */
  write(accesses: readonly Access[]): Stamps | undefined {
    const stamps: Stamps = [];
    for (const [file, earlier] of this.#plugins) {
      const inputs = this.#cache.inputs.write(file, accesses, earlier);
      if (!inputs) return undefined;
      stamps.push([relativePath(this.#cache.store.root, file), inputs]);
    }
    return stamps;
  }
}
