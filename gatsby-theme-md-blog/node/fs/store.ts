/** JSON values that outlive a build: Gatsby's cache, or memory where there is no Gatsby. */
export interface Store {
  get(key: string): Promise<unknown>;
  set(key: string, value: unknown): Promise<unknown>;
}

export function memoryStore(): Store {
  const values = new Map<string, unknown>();
  return {
    get: (key) => Promise.resolve(values.get(key)),
    set: (key, value) => Promise.resolve(values.set(key, value)),
  };
}

/** The value kept under `key` if it was made from the same `version`, else a new one, which replaces it. */
export async function remember<Value>(
  store: Store,
  key: string,
  version: string,
  make: () => Value | Promise<Value>,
): Promise<Value> {
  const kept = (await store.get(key)) as { version: string; value: Value } | undefined;
  if (kept?.version === version) return kept.value;
  const value = await make();
  await store.set(key, { version, value });
  return value;
}
