/** The value under `key`, which is made on first use. */
export function memoized<Key, Value>(
  values: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => NoInfer<Value>,
): Value {
  const value = values.get(key) ?? make();
  values.set(key, value);
  return value;
}

/** A function that makes its value when first called, and then gives the same. */
export function lazily<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}
