interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The stored value for a key, computed and stored first if there is none. */
export function memoized<Key, Value>(store: Store<Key, Value>, key: Key, compute: (key: Key) => Value): Value {
  if (!store.has(key)) store.set(key, compute(key));
  return store.get(key)!;
}
