import { memoized } from '../../base/memoized.ts';
import { toJson } from '../../base/schema/plain-data.ts';
import { hashOf } from '../../base/text/hash.ts';
import { moduleBehind, type ServiceCall } from '../../config/plugins/service.ts';
import type { Access } from '../workers/task.ts';
import type { Inputs, PluginInputs } from './plugin-inputs.ts';
import type { CacheStore } from './store.ts';

interface StoredAnswer {
  json: string;
  /** Those of an answer about built-in rules are covered by the cache's seal. */
  inputs?: Inputs;
}

/** Remembers what loading plugins and translating configs gave, so that a run from the cache loads none of them. */
export class AnswerCache {
  readonly #store: CacheStore;
  readonly #inputs: PluginInputs;
  readonly #accesses: () => readonly Access[];
  /** Each with the number of accesses that had been made when it came. */
  readonly #fresh: { call: ServiceCall; json: string; accessCount: number }[] = [];

  constructor(store: CacheStore, inputs: PluginInputs, accesses: () => readonly Access[]) {
    this.#store = store;
    this.#inputs = inputs;
    this.#accesses = accesses;
  }

  /** The answer as JSON. */
  async answer(call: ServiceCall, ask: () => Promise<string>): Promise<string> {
    const stored = this.#store.read(this.#nameOf(call)) as StoredAnswer | undefined;
    if (stored && !(stored.inputs && this.#inputs.changeIn(stored.inputs))) return this.#store.rooted(stored.json);
    const json = await ask();
    this.#fresh.push({ call, json, accessCount: this.#accesses().length });
    return json;
  }

  /** Hashing what plugins have read takes a moment, so call this when the main thread has time. */
  save(): void {
    const fresh = this.#fresh.splice(0);
    const inputsByModule = new Map<string, Inputs | undefined>();
    for (const { call, json, accessCount } of fresh.toReversed()) {
      const module = moduleBehind(call);
      // A translation also depends on each plugin that it has loaded.
      const write = (): Inputs | undefined =>
        this.#inputs.write(call[0] === 'translate' ? undefined : module, this.#accesses().slice(0, accessCount));
      const inputs =
        module === undefined ? undefined : memoized(inputsByModule, `${call[0] === 'translate'} ${module}`, write);
      if (module !== undefined && !inputs) continue;
      this.#store.write(this.#nameOf(call), { json: this.#store.portable(json), inputs } satisfies StoredAnswer);
    }
  }

  #nameOf(call: ServiceCall): string {
    return `${hashOf(this.#store.portable(toJson(call)))}.answer`;
  }
}
