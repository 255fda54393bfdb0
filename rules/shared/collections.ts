/** The value under the key in a `Map` or a `WeakMap`. If there is none, it is made and stored first. */
export function getOrCreate<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  create: () => NoInfer<Value>,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

/** Adds the item to the list under the key. */
export function addToGroup<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  getOrCreate(groups, key, () => []).push(item);
}

/** The items that a search has not met yet, each once. They are added to `seen`. */
export function takeUnseen<Item>(items: readonly Item[], seen: Set<Item>): Item[] {
  const unseen = [...new Set(items)].filter((item) => !seen.has(item));
  for (const item of unseen) seen.add(item);
  return unseen;
}
