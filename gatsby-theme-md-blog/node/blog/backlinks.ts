import type { Content, Entry } from "../content/entry.js";
import { memoized } from "../fs/memoize.js";
import { pathKey } from "../urls/paths.js";
import type { CheckedReferences } from "./check-references.js";
import { listedPosts } from "./lists.js";

/** For each entry, the listed posts that link to it or embed it, newest first. */
export function backlinks(content: Content, checked: CheckedReferences[]): Map<Entry, Entry[]> {
  const byPath = new Map(
    content.entries.flatMap((entry) => [...entry.aliases, entry.path].map((path) => [pathKey(path), entry] as const)),
  );
  const pathsFrom = new Map(
    checked.map(({ entry, links, ownUrls }) => [entry, [...links.map(({ path }) => path), ...ownUrls]]),
  );
  const sources = new Map<Entry, Entry[]>();
  for (const post of listedPosts(content)) {
    for (const target of new Set(pathsFrom.get(post)?.map((path) => byPath.get(pathKey(path))))) {
      if (target && target !== post) memoized(sources, target, () => []).push(post);
    }
  }
  return sources;
}
