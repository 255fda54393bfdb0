type Test<Item> = (item: Item) => boolean | Promise<boolean>;

/** Tests the items side by side, so that their questions to the checker share a round. */
export async function someOf<Item>(items: readonly Item[], test: Test<Item>): Promise<boolean> {
  return (await Promise.all(items.map(async (item) => test(item)))).includes(true);
}

export async function everyOf<Item>(items: readonly Item[], test: Test<Item>): Promise<boolean> {
  return !(await Promise.all(items.map(async (item) => test(item)))).includes(false);
}

export async function filterOf<Item>(items: readonly Item[], test: Test<Item>): Promise<Item[]> {
  const passes = await Promise.all(items.map(async (item) => test(item)));
  return items.filter((_, index) => passes[index]);
}
