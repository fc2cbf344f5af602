import type { Entry } from "../content/entry.js";
import { dialectOf } from "../dialects/index.js";
import { memoized } from "../fs/memoize.js";
import type { Settings } from "../options/settings.js";
import type { Resolve } from "../references/types.js";
import { BLOCK_IDS, parseWikilink, WIKILINKS } from "../references/wikilink.js";

/** The ids that editors make up, such as `^3f9a1c`, which nobody means as text. */
const GENERATED_ID = /^\^(?=.*\d)(?=.*[a-z])[a-z\d]{6}$/;

/**
 * Gives each entry its `wikilinks`. Whether `[[a]]` is a link depends on the other posts, and so does whether `^2`
 * names a block. The parser is told, and reads all the rest as ordinary Markdown.
 * @returns the files of the entries that are embedded, or linked by a heading or a block.
 */
export function findWikilinks(entries: Entry[], resolve: Resolve, settings: Settings): Set<string> {
  const cited = new Set<string>();
  if (!settings.markdown.wikilinks) return cited;
  const { hidesBlockIds } = dialectOf(settings);
  const found = new Map<Entry, Set<string>>();
  const citedBlocks = new Set<string>();
  const add = (entry: Entry, written: string): unknown => memoized(found, entry, () => new Set()).add(written);

  for (const entry of entries) {
    for (const written of new Set(entry.body.includes("[[") ? entry.body.match(WIKILINKS) : [])) {
      const wikilink = parseWikilink(written);
      const target = wikilink && resolve(wikilink.reference, entry, "link");
      if (!target || target.type === "missing") continue;
      add(entry, written);
      if (target.type !== "entry") continue;
      citedBlocks.add(target.file + wikilink.part.toLowerCase());
      if (wikilink.isEmbed || wikilink.part) cited.add(target.file);
    }
  }
  for (const entry of entries) {
    for (const id of (entry.body.includes("^") && entry.body.match(BLOCK_IDS)) || []) {
      if (hidesBlockIds || GENERATED_ID.test(id) || citedBlocks.has(entry.file + id.toLowerCase())) add(entry, id);
    }
  }
  for (const [entry, written] of found) entry.wikilinks = [...written];
  return cited;
}
