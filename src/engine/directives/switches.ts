import { memoized } from '../../base/memoized.ts';
import { ruleIdIn, successorsOf, type Catalog } from '../../rule/catalog.ts';
import { bridgedId, counterpartOf } from '../../rule/tslint-names.ts';
import type { Toggle } from './parse.ts';

export const ALL = '';

/** One name in one comment. */
export interface Switch {
  toggle: Toggle;
  /** As written, or `ALL`. */
  name: string;
  ruleIds: readonly string[];
  isUsed: boolean;
}

export function switchesOf(toggle: Toggle, catalog: Catalog): Switch[] {
  return (toggle.names.length > 0 ? toggle.names : [ALL]).map((name) => ({
    toggle,
    name,
    ruleIds: [
      ruleIdIn(catalog, name),
      ...(successorsOf(name) ?? []),
      ...(toggle.tool === 'tslint' ? [bridgedId(name), counterpartOf(name)] : []),
    ],
    isUsed: false,
  }));
}

export function covers({ toggle, name, ruleIds }: Switch, ruleId: string): boolean {
  if (toggle.tool === 'tslint' && ruleId === 'ban-tslint-comment') return false;
  return name === ALL || ruleIds.includes(ruleId);
}

/** Switches by their line or offset, so that a report finds its own without passing all the others. */
export class SwitchList {
  readonly #switches: readonly Switch[];
  readonly #placeOf: (toggle: Toggle) => number;
  readonly #byRule = new Map<string, Switch[]>();

  constructor(switches: readonly Switch[], placeOf: (toggle: Toggle) => number) {
    this.#switches = switches.toSorted((a, b) => placeOf(a.toggle) - placeOf(b.toggle));
    this.#placeOf = placeOf;
  }

  /** Both ends count. */
  firstBetween(start: number, end: number, ruleId: string): Switch | undefined {
    const own = this.#covering(ruleId);
    const first = own[this.#countBefore(start, own)];
    return first && this.#placeOf(first.toggle) <= end ? first : undefined;
  }

  lastUpTo(place: number, ruleId: string): Switch | undefined {
    const own = this.#covering(ruleId);
    return own[this.#countBefore(place + 1, own) - 1];
  }

  #covering(ruleId: string): Switch[] {
    return memoized(this.#byRule, ruleId, () => this.#switches.filter((each) => covers(each, ruleId)));
  }

  #countBefore(place: number, sorted: readonly Switch[]): number {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#placeOf(sorted[middle]!.toggle) < place) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
