export type JsonRecord = Record<string, unknown>;

export function isRecord(value: unknown): value is JsonRecord {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A field in any letter case. Dots lead into nested objects: `title.rendered`. */
export function fieldOf(record: unknown, name: string): unknown {
  if (typeof record !== "object" || record === null) return undefined;
  const key = Object.hasOwn(record, name)
    ? name
    : Object.keys(record).find((candidate) => candidate.toLowerCase() === name.toLowerCase());
  if (key !== undefined) return (record as JsonRecord)[key];
  const dot = name.indexOf(".");
  return dot < 1 ? undefined : fieldOf(fieldOf(record, name.slice(0, dot)), name.slice(dot + 1));
}

/** @throws where the field holds a list or an object, since to drop it would lose content. */
export function textOf(record: unknown, name: string): string | undefined {
  const value = fieldOf(record, name) ?? "";
  if (typeof value === "object") throw new Error(`${name} is not text. --map takes a path such as ${name}.value`);
  return String(value).trim() || undefined;
}

/** `one, "two words", "a, b"`: commas split, but not between quotes. */
function splitNames(text: string): string[] {
  return [...text.matchAll(/\s*"([^"]*)"\s*(?=,|$)|[^,]+/g)].map(([plain, quoted]) => quoted ?? plain);
}

const NAME_FIELDS = ["CategoryDisplayName", "DisplayName", "TagName", "CategoryName", "name", "title", "label"];

function nameOf(item: unknown, field: string): string {
  if (!isRecord(item)) return String(item ?? "");
  const name = NAME_FIELDS.map((key) => textOf(item, key)).find(Boolean);
  if (!name) throw new Error(`an item of ${field} has no name`);
  return name;
}

export function namesOf(record: JsonRecord, field: string): string[] {
  const value = fieldOf(record, field);
  const items = typeof value === "string" ? splitNames(value) : [value].flat(Infinity);
  return items.map((item) => nameOf(item, field).trim()).filter(Boolean);
}

/** The items of each list that holds a match, however deep a service has wrapped them. */
export function findRecords(value: unknown, matches: (record: JsonRecord) => boolean): unknown[] {
  if (isRecord(value) && matches(value)) return [value];
  if (Array.isArray(value) && value.some((item) => isRecord(item) && matches(item))) return value;
  const parts = typeof value === "object" && value !== null ? Object.values(value) : [];
  return parts.flatMap((part) => findRecords(part, matches));
}
