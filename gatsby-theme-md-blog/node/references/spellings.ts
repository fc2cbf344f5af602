import { decodePath } from "../urls/paths.js";

/** One way to read a reference: a path with forward slashes, and what follows it. */
export interface Spelling {
  path: string;
  query: string;
  hash: string;
}

/** Equal for two names that differ only in letter case or Unicode form. */
export const fold = (name: string): string => name.normalize("NFC").toLowerCase();

/** The reference as a URL, then as a file name that really holds a `%`, `#` or `?`. */
export function spellingsOf(reference: string): [Spelling, ...Spelling[]] {
  const [, written = "", query = "", hash = ""] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(reference) ?? [];
  const spell = (path: string, query: string, hash: string): Spelling => ({
    path: path.replaceAll("\\", "/"),
    query,
    hash,
  });
  const asUrl = spell(decodePath(written), query, hash);
  const lastHash = reference.lastIndexOf("#");
  const literal = [
    spell(written, query, hash),
    spell(reference, "", ""),
    ...(lastHash > written.length ? [spell(reference.slice(0, lastHash), "", reference.slice(lastHash))] : []),
  ];
  return [asUrl, ...literal.filter(({ path }) => path !== asUrl.path)];
}
