import { expect, test, vi } from "vitest";
import { bufferedStore, heldInMemory, memoryStore } from "../../../gatsby-theme-md-blog/node/fs/store.js";

/** A store that, like Gatsby's, gives a value only once it is written, and writes when it is told to. */
function slowStore() {
  const values = new Map();
  const writes: ((error?: Error) => void)[] = [];
  const set = (key, value) =>
    new Promise((resolve, reject) => writes.push((error) => (error ? reject(error) : resolve(values.set(key, value)))));
  return { values, writes, store: bufferedStore({ get: async (key) => values.get(key), set }) };
}

test("gives the latest value while it is being written, and after", async () => {
  const { store, writes } = slowStore();
  await store.set("a", 1);
  await store.set("a", 2);
  for (const finish of writes) {
    expect(await store.get("a")).toBe(2);
    finish();
    await new Promise(setImmediate);
  }
  expect([await store.get("a"), await store.get("b")]).toEqual([2, undefined]);
});

test("a flush waits for every write, and a later write waits for itself", async () => {
  const { store, writes, values } = slowStore();
  await store.set("a", 1);
  setTimeout(writes[0]);
  await store.flush();
  expect(values.get("a")).toBe(1);

  const later = store.set("b", 2);
  setTimeout(writes[1]);
  await later;
  expect(values.get("b")).toBe(2);
});

test("a write that failed fails the flush", async () => {
  const { store, writes } = slowStore();
  await store.set("a", 1);
  writes[0](new Error("The disk is full."));
  await new Promise(setImmediate);
  await expect(store.flush()).rejects.toThrow("The disk is full.");
});

test("a store that is held in memory reads its keys once, and others each time", async () => {
  const behind = memoryStore();
  const get = vi.spyOn(behind, "get");
  await Promise.all([behind.set("held a", 1), behind.set("other", 1)]);
  const store = heldInMemory(behind, /^held /);
  const read = () => Promise.all([store.get("held a"), store.get("other")]);
  expect([await read(), await read()]).toEqual([
    [1, 1],
    [1, 1],
  ]);
  expect(get.mock.calls.flat()).toEqual(["held a", "other", "other"]);

  // A read that was under way does not bring the old value back.
  await Promise.all([store.get("held b"), store.set("held b", 2), store.set("held a", 2)]);
  expect([await store.get("held a"), await store.get("held b"), await behind.get("held a")]).toEqual([2, 2, 2]);
});
