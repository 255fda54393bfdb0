import { getOrCreate } from '../../shared/collections.ts';
import type { Links, Use } from './links.ts';
import { EVERYTHING } from './taken-names.ts';

/** What `export *` passes on. No export can have this name, since it is no well-formed text. */
const ALL_BUT_DEFAULT = '\ud800';

/** The names that some uses reach in each file, through any re-exports. */
export class Usage {
  readonly #names = new Map<string, Set<string>>();

  constructor(links: ReadonlyMap<string, Links>, uses: readonly Use[]) {
    const queue = [...uses];
    for (const [file, name] of queue) {
      const [own, seen] = [links.get(file), getOrCreate(this.#names, file, () => new Set<string>())];
      if (!own || seen.has(name)) continue;
      seen.add(name);
      if (name === EVERYTHING || name === ALL_BUT_DEFAULT) {
        for (const each of own.exports.keys()) if (name === EVERYTHING || each !== 'default') queue.push([file, each]);
        for (const star of own.stars) queue.push([star, ALL_BUT_DEFAULT]);
      } else {
        const passedOn = name === 'default' ? [] : own.stars;
        for (const next of own.exports.get(name) ?? passedOn.map((star): Use => [star, name])) queue.push(next);
      }
    }
  }

  has(file: string, name: string): boolean {
    return this.#names.get(file)?.has(name) ?? false;
  }
}
