import type { Json } from "../schema/results.js";
import type { Entry } from "./entry.js";
import { DATE_KEYS, UPDATED_KEYS } from "./fields/dates.js";
import { keyOf } from "./fields/lookup.js";
import { parseDate } from "./fields/parse-date.js";
import { toOneShape } from "./front-matter/one-shape.js";
import type { JsonObject } from "./front-matter/parsed.js";

const DATES = new Set([...DATE_KEYS, ...UPDATED_KEYS].map(keyOf));

/** Gatsby formats dates in UTC, so one with no zone is put there: its day stays the day written. */
function isoDate(value: Json): Json {
  return parseDate(String(value), "UTC").date?.instant ?? null;
}

/** The user's keys, with a title, and with dates in the one form that Gatsby knows. */
function normalised({ frontmatter, title, date }: Entry): JsonObject {
  const values = new Map(
    Object.entries(frontmatter).map(([key, value]) => [
      key,
      DATES.has(keyOf(key)) && typeof value !== "object" ? isoDate(value) : value,
    ]),
  );
  if (date && typeof values.get("date") !== "string") values.set("date", isoDate(date.day));
  return Object.fromEntries(values.set("title", title));
}

/** JSON is YAML whose every string is quoted. js-yaml needs these characters escaped too. */
function toYaml(values: JsonObject): string {
  return JSON.stringify(values).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** What stands before each entry's body for gatsby-transformer-remark, by file: front matter that Gatsby can infer types from. */
export function cleanedFrontMatters(entries: Entry[]): Map<string, string> {
  const shaped = toOneShape(entries.map(normalised));
  return new Map(entries.map(({ file }, index) => [file, `---\n${toYaml(shaped[index] ?? {})}\n---\n`]));
}
