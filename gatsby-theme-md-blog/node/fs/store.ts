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

/** The value cached under `key` if it was made from the same `version`, else a new one, which replaces it. */
export async function remember<Value>(
  store: Store,
  key: string,
  version: string,
  make: () => Value | Promise<Value>,
): Promise<Value> {
  const cached = (await store.get(key)) as { version: string; value: Value } | undefined;
  if (cached?.version === version) return cached.value;
  const value = await make();
  await store.set(key, { version, value });
  return value;
}

/** A store that reads each of these keys from `behind` only once. Nothing else may write them, nor change a value. */
export function heldInMemory(behind: Store, keys: RegExp): Store {
  const values = new Map<string, unknown>();
  return {
    async get(key) {
      if (values.has(key)) return values.get(key);
      const value = await behind.get(key);
      if (keys.test(key) && !values.has(key)) values.set(key, value);
      return value;
    },
    set(key, value) {
      if (keys.test(key)) values.set(key, value);
      return behind.set(key, value);
    },
  };
}

export interface BufferedStore extends Store {
  /** Waits until all that was set is in the store behind. After that, each `set` waits for itself. */
  flush(): Promise<void>;
}

/** A store whose `set` does not wait for the disk, so that a post's trees need not stay in memory meanwhile. */
export function bufferedStore(behind: Store): BufferedStore {
  const pending = new Map<string, { value: unknown; written: Promise<unknown> }>();
  let isFlushed = false;
  return {
    get: async (key) => (pending.has(key) ? pending.get(key)?.value : behind.get(key)),
    async set(key, value) {
      const write = { value, written: behind.set(key, value) };
      pending.set(key, write);
      // A write that fails stays pending, so that `flush` throws its error.
      write.written.then(
        () => pending.get(key) === write && pending.delete(key),
        () => undefined,
      );
      if (isFlushed) await write.written;
    },
    async flush() {
      isFlushed = true;
      await Promise.all([...pending.values()].map(({ written }) => written));
    },
  };
}
