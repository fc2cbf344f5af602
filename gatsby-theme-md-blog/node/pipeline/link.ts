import type { Root } from "mdast";
import { checkReferences, type CheckedReferences } from "../blog/check-references.js";
import type { Entry } from "../content/entry.js";
import { digest } from "../fs/digest.js";
import { lazily } from "../fs/memoize.js";
import { remember } from "../fs/store.js";
import { collectReferences } from "../markdown/collect-references.js";
import type { CollectedReferences } from "../markdown/types.js";
import type { Linking } from "./context.js";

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

export function parse(entry: Entry, { userPlugins, version }: Linking): ParsedEntry {
  return { entry, version: digest([version, entry]), tree: lazily(() => userPlugins.parse(entry.body)) };
}

/** Resolves what an entry refers to, and collects its ids. */
export async function link(parsed: ParsedEntry, { blog, store }: Linking): Promise<LinkedEntry> {
  const { entry, version, tree } = parsed;
  const collected = await remember(store, `references ${entry.file}`, version, () =>
    collectReferences(entry, blog.settings, tree),
  );
  return { ...parsed, collected, checked: await checkReferences(entry, collected, blog, store) };
}
