import { decodeHTMLStrict } from "entities";
import type { Json } from "../../schema/results.js";
import { withoutControls } from "../decode.js";
import { isObject, type FrontMatter } from "../front-matter/parsed.js";

/** A key of the front matter that has a value. */
export interface Field {
  key: string;
  value: Json;
  /** The value, with numbers and booleans as the text that was typed. */
  written: Json;
  line: number;
}

/** The fields of these names, in that order. `table.name` is a key within a table. */
export type Lookup = (...names: string[]) => Field[];

/** `featuredImage`, `FeaturedImage` and `featured_image` are one key. */
export function keyOf(name: string): string {
  return name.toLowerCase().replace(/(?<=.)[_-]/g, "");
}

function isEmpty(value: Json): boolean {
  if (typeof value === "string") return !value.trim();
  return value === null || (typeof value === "object" && Object.values(value).every(isEmpty));
}

export function createLookup({ values, written, lines }: FrontMatter): Lookup {
  const fields = new Map<string, Field[]>();
  const add = (name: string, field: Field): void => {
    if (isEmpty(field.value)) return;
    const known = fields.get(keyOf(name));
    if (known) known.push(field);
    else fields.set(keyOf(name), [field]);
  };
  for (const [key, value] of Object.entries(values)) {
    const field = { key, value, written: written[key] ?? null, line: lines.get(key) ?? 1 };
    add(key, field);
    if (!isObject(value) || !isObject(field.written)) continue;
    for (const [inner, item] of Object.entries(value)) {
      const name = `${key}.${inner}`;
      add(name, { key: name, value: item, written: field.written[inner] ?? null, line: field.line });
    }
  }
  return (...names) => names.flatMap((name) => fields.get(keyOf(name)) ?? []);
}

/** The first of these keys that an object has a value for. */
export function pick(object: Json, names: string[]): Json | undefined {
  if (!isObject(object)) return undefined;
  const entries = Object.entries(object).filter(([, value]) => !isEmpty(value));
  return names.flatMap((name) => entries.filter(([key]) => keyOf(key) === keyOf(name)))[0]?.[1];
}

/** One line of plain text, with entities decoded once. */
export function plainText(value: Json | undefined): string | undefined {
  if (typeof value !== "string") return undefined;
  const text = withoutControls(decodeHTMLStrict(value).replace(/[\t-\r]/g, " "));
  return text.replace(/ {2,}/g, " ").trim() || undefined;
}

/** The first of the fields that holds text. A switch, such as `excerpt: true`, holds none. */
export function firstText(fields: Field[]): (Field & { text: string }) | undefined {
  for (const field of fields) {
    const text = typeof field.value === "boolean" ? undefined : plainText(field.written);
    if (text) return { ...field, text };
  }
  return undefined;
}

/** The items of a list, however nested, or the one value. */
export function itemsOf(value: Json): Json[] {
  return Array.isArray(value) ? value.flatMap(itemsOf) : [value];
}
