import type { Dialect } from "../dialects/dialect.js";
import { applyEdits } from "../dialects/tags/edits.js";
import { attributes, literal } from "../dialects/tags/markup.js";
import { encodePath } from "../urls/paths.js";
import type { Entry, Term } from "./entry.js";
import { termKey } from "./terms.js";

/** Makes each `#tag` in a body a link to its page. One that only unlisted posts have has none, and stays text. */
export function linkTagsInText(entries: Entry[], terms: Term[], { tagsInText }: Dialect): void {
  if (!tagsInText) return;
  const keyOf = (name: string, { edition = "" }: Entry | Term): string => `${edition} ${termKey(name)}`;
  const paths = new Map(terms.flatMap((term) => (term.kind === "tag" ? [[keyOf(term.name, term), term.path]] : [])));
  for (const entry of entries.filter(({ tags }) => tags.length)) {
    const edits = tagsInText(entry.body).flatMap(({ name, start, end }) => {
      const path = paths.get(keyOf(name, entry));
      return path
        ? { start, end, text: `<a${attributes({ href: encodePath(path), rel: "tag" })}>#${literal(name)}</a>` }
        : [];
    });
    entry.body = applyEdits({ text: entry.body, lines: entry.bodyLines }, edits).text;
  }
}
