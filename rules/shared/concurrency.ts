type Test<Item> = (item: Item) => boolean | Promise<boolean>;

/** Tests all items at once, so that their questions reach the checker in one batch. */
export function someOf<Item>(items: readonly Item[], test: Test<Item>): Promise<boolean> {
  if (items.length < 2) return Promise.resolve(items.length === 1 && test(items[0]!));
  return Promise.all(items.map(async (item) => test(item))).then((passes) => passes.includes(true));
}

export async function everyOf<Item>(items: readonly Item[], test: Test<Item>): Promise<boolean> {
  return !(await Promise.all(items.map(async (item) => test(item)))).includes(false);
}

export async function filterOf<Item>(items: readonly Item[], test: Test<Item>): Promise<Item[]> {
  const passes = await Promise.all(items.map(async (item) => test(item)));
  return items.filter((_, index) => passes[index]);
}

/** The first result, in the order of the items, that is not `undefined`. */
export function firstOf<Item, Found>(
  items: readonly Item[],
  find: (item: Item, index: number) => Promise<Found | undefined>,
): Promise<Found | undefined> {
  if (items.length < 2) return items.length === 1 ? find(items[0]!, 0) : Promise.resolve(undefined);
  return Promise.all(items.map(find)).then((all) => all.find((found) => found !== undefined));
}
