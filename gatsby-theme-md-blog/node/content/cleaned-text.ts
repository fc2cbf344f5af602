import type { Entry, Json } from "./entry.js";
import { DATE_KEYS, UPDATED_KEYS } from "./fields/dates.js";
import { keyOf } from "./fields/lookup.js";
import { toOneShape } from "./front-matter/one-shape.js";
import type { JsonObject } from "./front-matter/parsed.js";

/** The user's keys, with the title and dates as the theme understood them. */
function normalised({ frontmatter, title, date, updated }: Entry): JsonObject {
  const values = new Map<string, Json>(Object.entries(frontmatter));
  for (const [names, understood] of [
    [DATE_KEYS, date],
    [UPDATED_KEYS, updated],
  ] as const) {
    const keys = names.flatMap((name) =>
      [...values.keys()].filter((key) => keyOf(key) === keyOf(name) && values.get(key)),
    );
    if (keys[0]) values.set(keys[0], understood?.instant ?? null);
  }
  if (date) values.set("date", date.instant);
  return Object.fromEntries(values.set("title", title));
}

/** JSON is YAML whose every string is quoted. js-yaml needs these characters escaped too. */
function toYaml(values: JsonObject): string {
  return JSON.stringify(values).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The text of each entry for gatsby-transformer-remark, by file: front matter that Gatsby can infer types from, and the body. */
export function cleanedTexts(entries: Entry[]): Map<string, string> {
  const shaped = toOneShape(entries.map(normalised));
  return new Map(entries.map(({ file, body }, index) => [file, `---\n${toYaml(shaped[index] ?? {})}\n---\n${body}`]));
}
