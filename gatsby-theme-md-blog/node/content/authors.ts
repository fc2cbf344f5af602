import { inSite } from "../fs/folders.js";
import { memoized } from "../fs/memoize.js";
import type { Settings } from "../options/settings.js";
import { readSiteMetadata } from "../options/site-metadata.js";
import { nearest } from "../problems/nearest.js";
import type { Report } from "../problems/problem.js";
import { authorsFile } from "./authors-file.js";
import type { Entry, KnownAuthor } from "./entry.js";

const fold = (name: string): string => name.normalize("NFC").toLowerCase();

/** Gives each entry the `authorKeys` of those of its authors who are in the file, and spells their names as it does. */
export function matchAuthors(entries: Entry[], authors: KnownAuthor[], settings: Settings, report: Report): void {
  if (!authors.length) return;
  // A key wins over a name, and the first of two namesakes over the second.
  const known = new Map([
    ...authors.toReversed().map((author) => [fold(author.name), author] as const),
    ...authors.map((author) => [fold(author.key), author] as const),
  ]);
  const find = (name: string): KnownAuthor | undefined => known.get(fold(name));
  const host = readSiteMetadata(settings.siteMetadata).author?.name;
  const hostsKey = host && find(host)?.key;

  const guesses = new Map<string, string>();
  function hintAtSlip(name: string, { file, authorsLine }: Entry): void {
    const guess = memoized(guesses, name, () => nearest(name, known.keys(), name.length < 5 ? 1 : 2) ?? "");
    const meant = name !== host && known.get(guess);
    if (!meant) return;
    report({
      severity: "hint",
      kind: "unknown-author",
      file,
      line: authorsLine,
      message: `"${name}" is not in ${inSite(authorsFile(settings), settings)}, so it stays a plain name`,
      fix: `Did you mean ${guess === fold(meant.key) ? meant.key : meant.name}?`,
    });
  }

  for (const entry of entries) {
    const written = entry.authors.flatMap((name) => {
      const parts = name.split(/\s*,\s*/);
      return !find(name) && parts.every(find) ? parts : name;
    });
    const people = [...new Set(written.map((name) => find(name) ?? name))];
    for (const person of people) if (typeof person === "string") hintAtSlip(person, entry);
    entry.authors = people.map((person) => (typeof person === "string" ? person : person.name));
    entry.authorKeys = people.flatMap((person) => (typeof person === "string" ? [] : person.key));
    if (!people.length && hostsKey) Object.assign(entry, { authors: [find(host)?.name], authorKeys: [hostsKey] });
  }
}
