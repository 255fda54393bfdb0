import { hashOf } from '../../base/text/hash.ts';
import type { CacheStore } from './store.ts';

export interface StoredText {
  name: string;
  digest: string;
  text: string;
}

const CHARACTERS_FOR_A_PART = 500_000;
const MAX_PARTS = 16;

/**
 * The texts of a project's own files, so that the next run can compare an edited file with what it was. They are
 * spread over several cache files, of which an edit reads and writes one.
 */
export class StoredTexts {
  readonly #store: CacheStore;
  readonly #project: string;
  readonly #versions: readonly string[];
  readonly #parts: (Map<string, string> | undefined)[] = [];

  /** `versions` is what `write` gave last time. */
  constructor(store: CacheStore, project: string, versions: readonly string[]) {
    this.#store = store;
    this.#project = project;
    this.#versions = versions;
  }

  /** `undefined` unless this very version of the file is stored. */
  textOf(name: string, digest: string): string | undefined {
    const index = partOf(name, this.#versions.length);
    this.#parts[index] ??= new Map(this.#store.read(this.#nameOf(index)) as [string, string][] | undefined);
    const text = this.#parts[index].get(name);
    return text !== undefined && hashOf(text) === digest ? text : undefined;
  }

  write(sources: readonly StoredText[]): string[] {
    const size = sources.reduce((sum, { text }) => sum + text.length, 1);
    const count = Math.min(MAX_PARTS, Math.ceil(size / CHARACTERS_FOR_A_PART));
    const parts = Array.from({ length: count }, (): StoredText[] => []);
    for (const source of sources) parts[partOf(source.name, count)]!.push(source);
    return parts.map((part, index) => {
      const version = hashOf(JSON.stringify(part.map(({ name, digest }) => name + digest).sort()));
      const texts = part.map(({ name, text }) => [name, text]);
      if (version !== this.#versions[index]) this.#store.write(this.#nameOf(index), texts);
      return version;
    });
  }

  #nameOf(index: number): string {
    return `${this.#project}.sources${index}`;
  }
}

function partOf(name: string, count: number): number {
  return Number.parseInt(hashOf(name).slice(0, 4), 16) % Math.max(1, count);
}
