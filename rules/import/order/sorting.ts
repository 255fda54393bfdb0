import type { TSESTree } from 'tslint-ng';
import type { Settings } from './options.ts';

/** Something that has a place in an ordered list: an import, or a name in braces. */
export interface Item {
  node: TSESTree.Node;
  name: string;
  /** The other name in `a as b`. */
  alias?: string | undefined;
  isType: boolean;
  /** Lower ranks come first. */
  rank: number;
}

export interface Misplacement<Entry extends Item> {
  item: Entry;
  side: 'after' | 'before';
  other: Entry;
}

const SIGNS = { asc: 1, desc: -1, ignore: 0 };

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Part by part, so that `a/b` stays beside `a`. Between `./` and `../`, only the number of parts counts. */
function compareNames(a: string, b: string): number {
  const [left, right] = [a.split('/'), b.split('/')];
  const index = left.findIndex((part, at) => part !== right[at]);
  const differsInDots =
    index === 0 && a.length + b.length > 3 && [left[0], right[0]].every((part) => part === '.' || part === '..');
  return index === -1 || index >= right.length || differsInDots
    ? left.length - right.length
    : compareText(left[index]!, right[index]!);
}

/** Each item's place in the right order. Items that may stand in any order share a place. */
function placesOf(
  items: readonly Item[],
  { order, orderImportKind, caseInsensitive }: Settings['alphabetize'],
): Map<Item, number> {
  if (order === 'ignore') return new Map(items.map((item) => [item, item.rank]));
  const fold = (text: string = ''): string => (caseInsensitive ? text.toLowerCase() : text);
  const compare = (a: Item, b: Item): number =>
    SIGNS[order] * (compareNames(fold(a.name), fold(b.name)) || compareText(fold(a.alias), fold(b.alias))) ||
    SIGNS[orderImportKind] * (Number(b.isType) - Number(a.isType));
  const ranks = [...new Set(items.map(({ rank }) => rank))].sort((a, b) => a - b);
  const sorted = ranks.flatMap((rank) => items.filter((item) => item.rank === rank).sort(compare));
  return new Map(sorted.map((item, index) => [item, index]));
}

/** The items that belong further up, or those that belong further down if they are fewer. */
export function misplacementsIn<Entry extends Item>(
  items: readonly Entry[],
  alphabetize: Settings['alphabetize'],
): Misplacement<Entry>[] {
  const places = placesOf(items, alphabetize);
  const search = (list: readonly Entry[], side: 'after' | 'before'): Misplacement<Entry>[] => {
    const placeOf = (item: Entry): number => (side === 'before' ? 1 : -1) * places.get(item)!;
    let highest = -Infinity;
    return list.flatMap((item) => {
      highest = Math.max(highest, placeOf(item));
      return placeOf(item) < highest
        ? [{ item, side, other: list.find((other) => placeOf(other) > placeOf(item))! }]
        : [];
    });
  };
  const upward = search(items, 'before');
  const downward = upward.length > 1 ? search(items.toReversed(), 'after') : upward;
  return downward.length < upward.length ? downward : upward;
}
