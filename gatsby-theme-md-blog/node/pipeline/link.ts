import type { Root } from "mdast";
import { checkReferences, type CheckedReferences } from "../blog/check-references.js";
import { bodyDigest } from "../content/body-digest.js";
import type { Entry } from "../content/entry.js";
import { digest } from "../fs/digest.js";
import { lazily, memoized } from "../fs/memoize.js";
import { remember } from "../fs/store.js";
import { collectReferences } from "../markdown/collect-references.js";
import type { CollectedReferences } from "../markdown/types.js";
import { findHeading } from "../markdown/wikilinks/sections.js";
import type { Linking, Lookups } from "./context.js";

export interface ParsedEntry {
  entry: Entry;
  /** Changes with the entry, the options, the user's plugins and the theme's code. */
  version: string;
  /** The one tree of its body. It is made on first use, so a post that has not changed is never parsed. */
  tree: () => Root;
}

export interface LinkedEntry extends ParsedEntry {
  collected: CollectedReferences;
  checked: CheckedReferences;
}

export function parse(entry: Entry, { treeOf, version }: Linking): ParsedEntry {
  return {
    entry,
    version: digest([version, { ...entry, body: bodyDigest(entry) }]),
    tree: lazily(() => treeOf(entry)),
  };
}

function collect({ entry, version, tree }: ParsedEntry, { blog, store }: Linking): Promise<CollectedReferences> {
  return remember(store, `references ${entry.file}`, version, () => collectReferences(entry, blog.settings, tree));
}

/** Resolves what an entry refers to, and collects its ids. */
export async function link(parsed: ParsedEntry, linking: Linking): Promise<LinkedEntry> {
  const collected = await collect(parsed, linking);
  const checked = await checkReferences(parsed.entry, collected, linking.blog, linking.store);
  if (collected.code) checked.problems.push(...(await linking.codeFinder.check(parsed.entry, collected.code)));
  return { ...parsed, collected, checked };
}

/** The headings of an entry that has not been linked yet are collected ahead of its turn. */
export function createLookups(linking: Linking): Lookups {
  const { byFile, resolve } = linking.blog;
  const headings = new Map<Entry, Promise<CollectedReferences["headings"]>>();
  const headingsOf = async (entry: Entry): Promise<CollectedReferences["headings"]> =>
    (await collect(parse(entry, linking), linking)).headings;
  return (from) => ({
    resolve: (reference, usage, _line, embedded) => resolve(reference, embedded ?? from, usage),
    entryAt: (file) => byFile.get(file),
    async headingId(file, heading) {
      const entry = byFile.get(file);
      return entry && findHeading(await memoized(headings, entry, () => headingsOf(entry)), heading)?.id;
    },
  });
}
