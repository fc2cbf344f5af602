import type { Json } from "../../schema/results.js";
import { isObject, type JsonObject } from "./parsed.js";

// Gatsby infers one type for a key from all posts, and drops the key with a warning where they disagree.

/** The name that Gatsby gives a key in GraphQL. */
function fieldName(key: string): string {
  const name = key.replace(/\W/g, "_").replace(/^\d/, "_$&");
  return name.startsWith("__") ? name.replace(/(?!^)_/g, "x") : name;
}

/** The keys to keep: of several with one field name, that which is spelled like it, else the first. */
function usableKeys(keys: Iterable<string>): Set<string> {
  const byField = new Map<string, string>();
  for (const key of keys) {
    // Gatsby takes a key with ___NODE for a link to other nodes.
    if (!key || key.includes("___NODE") || key in Object.prototype) continue;
    if (!byField.has(fieldName(key)) || key === fieldName(key)) byField.set(fieldName(key), key);
  }
  return new Set(byField.values());
}

function shapeObjects(objects: JsonObject[]): JsonObject[] {
  const results = objects.map((): JsonObject => ({}));
  const columns = new Map<string, { value: Json; result: JsonObject }[]>();
  for (const [index, result] of results.entries()) {
    for (const [key, value] of Object.entries(objects[index] ?? {})) {
      if (!columns.has(key)) columns.set(key, []);
      columns.get(key)?.push({ value, result });
    }
  }
  for (const key of usableKeys([...columns.keys()].sort())) {
    const cells = columns.get(key) ?? [];
    const shaped = shape(cells.map(({ value }) => value));
    for (const [index, { result }] of cells.entries()) if (shaped[index] !== null) result[key] = shaped[index] ?? null;
  }
  return results;
}

function shapeLists(values: Json[]): Json[] {
  const lists = values.map((value) => (Array.isArray(value) ? value : value === null || value === "" ? [] : [value]));
  const items = shape(lists.flat(1));
  let end = 0;
  return lists.map((list, index) => {
    const own = items.slice(end, (end += list.length)).filter((item) => item !== null);
    return values[index] === null ? null : own;
  });
}

/** Brings the values of one key to one type: a list if any is, else text. `null` is a value that is left out. */
function shape(values: Json[]): Json[] {
  if (values.some(Array.isArray)) return shapeLists(values);
  const present = values.filter((value) => value !== null && value !== "");
  const objectCount = present.filter(isObject).length;
  // Objects and text have no shape in common, so the rarer gives way.
  if (objectCount * 2 > present.length) {
    const shaped = shapeObjects(values.map((value) => (isObject(value) ? value : {})));
    return shaped.map((object) => (Object.keys(object).length ? object : null));
  }
  const types = new Set(present.filter((value) => !isObject(value)).map((value) => typeof value));
  const isText = types.size !== 1 || types.has("string");
  return values.map((value) => {
    if (value === null || isObject(value)) return null;
    return isText ? String(value) : value === "" ? null : value;
  });
}

/** The front matter of all entries, changed so that each key, at any depth, has one type and a field name of its own. */
export const toOneShape: (frontMatters: JsonObject[]) => JsonObject[] = shapeObjects;
