import { memoized } from '../base/memoized.ts';

/** Trying this many entries one by one is faster than looking them up. */
const FEW = 16;
/** From the first to the last character that may stand for something other than itself, apart from `*` and `?`. */
const SYNTAX = /[!@+*?]?[[\]{}()\\"|](?:.*[[\]{}()\\"|])?.?/s;
/** With the slashes that a globstar may swallow, and those at either end. */
const WILDCARDS = /^(?:\.?\/)+|\/*\*\*+\/*|[*?+]|\/{2,}|\/$|^\.$/;

/**
 * Narrows many entries, such as overrides, to the few whose globs may match a path. Each glob is filed under the rarest
 * piece of text that all its matches contain, so the work for a path does not grow with the number of entries.
 */
export class GlobIndex {
  /** The entries that no text narrows down. */
  readonly #always: number[] = [];
  readonly #byText = new Map<string, number[]>();
  readonly #lengths = new Set<number>();

  /** An entry may match what any of its globs does, or a folder above that. One without globs may match anything. */
  constructor(entries: readonly (readonly string[] | undefined)[]) {
    const texts = entries.map((globs) => (entries.length > FEW ? globs?.map(textsIn) : undefined));
    const counts = new Map<string, number>();
    for (const text of texts.flat(2)) if (text) counts.set(text, (counts.get(text) ?? 0) + 1);
    const byRarity = (a: string, b: string): number => counts.get(a)! - counts.get(b)! || b.length - a.length;
    for (const [position, own] of texts.entries()) {
      if (!own?.length || own.some((each) => each.length === 0)) {
        this.#always.push(position);
        continue;
      }
      for (const rarest of own.map((each) => each.sort(byRarity)[0]!)) {
        memoized(this.#byText, rarest, () => []).push(position);
        this.#lengths.add(rarest.length);
      }
    }
  }

  /** The positions of the entries, in order. */
  candidatesFor(relative: string): readonly number[] {
    if (this.#byText.size === 0) return this.#always;
    const found = new Set(this.#always);
    for (const length of this.#lengths) {
      for (let start = 0; start + length <= relative.length; start++) {
        this.#byText.get(relative.slice(start, start + length))?.forEach((position) => found.add(position));
      }
    }
    return [...found].sort((a, b) => a - b);
  }
}

function textsIn(glob: string): string[] {
  if (glob.startsWith('!')) return [];
  // An alternative at the top level, as in `a|b`, makes all text optional.
  if (glob.replace(/\([^()]*\)/g, '').includes('|')) return [];
  return glob.replace(SYNTAX, '**').split(WILDCARDS).filter(Boolean);
}
