// What a post's text needs, to mean in another post what it means in its own.
import path from "node:path";
import type { Element, Root } from "hast";
import type { Entry } from "../../content/entry.js";
import { withSlashes } from "../../fs/folders.js";
import { lazily } from "../../fs/memoize.js";
import { pathFromPage } from "../../references/places.js";
import type { Usage } from "../../references/types.js";
import { parseWikilink } from "../../references/wikilink.js";
import { decodePath, encodePath } from "../../urls/paths.js";
import { urlAttributes } from "../links/url-attributes.js";
import { attribute, eachElement, namesOf } from "../tree/elements.js";
import type { RenderContext } from "../types.js";
import { hashOf } from "./target-hash.js";

const ID_LISTS = ["ariaDescribedBy", "ariaLabelledBy", "ariaControls", "htmlFor", "headers"];

/** The reference by which one post leads to a file. */
function pathTo(file: string, from: Entry): string {
  return `./${encodePath(withSlashes(path.relative(path.dirname(from.file), file)))}`;
}

export function idsIn(tree: Root): Set<string> {
  const ids = new Set<string>();
  eachElement(tree, (element) => namesOf(element).forEach((name) => ids.add(name)));
  return ids;
}

/** Spells each URL of `tree`, which is text of `context.entry`, as `into` would have to. Leaves out what `isDone`. */
export async function rebaseUrls(
  tree: Root,
  into: Entry,
  { entry, host }: RenderContext,
  isDone: (element: Element) => boolean,
): Promise<void> {
  const ids = lazily(() => idsIn(tree));
  async function rebased(url: string, usage: Usage): Promise<string | undefined> {
    const target = host.resolve(url, usage);
    switch (target.type) {
      case "file":
        return pathTo(target.file, into) + target.query + target.hash;
      case "entry":
        return pathTo(target.file, into) + target.query + (await hashOf(target, host));
      case "withheld":
        return pathTo(target.file, into);
      case "anchor":
        return ids().has(decodePath(url.slice(1))) ? undefined : pathTo(entry.file, into) + url;
      case "page":
        return target.relative ? encodePath(target.path) + target.query + target.hash : undefined;
      case "missing":
        // The other post may have a file of that name.
        return parseWikilink(url) ? url : pathFromPage(url, entry);
      default:
        return undefined;
    }
  }
  const pending: Promise<void>[] = [];
  eachElement(tree, (element) => {
    if (isDone(element)) return false;
    for (const { urls, usage, replace } of urlAttributes(element, tree)) {
      pending.push(Promise.all(urls.map((url) => rebased(url, usage))).then(replace));
    }
    return true;
  });
  await Promise.all(pending);
}

/** Gives a number to each id of `tree` that is `taken`, in what refers to it too, and then takes them all. */
export function avoidIds(tree: Root, taken: Set<string>): void {
  const own = idsIn(tree);
  const renamed = new Map<string, string>();
  for (const id of own) {
    // All notes end up in one list, under one label.
    if (id === "footnote-label") continue;
    let free = id;
    for (let count = 1; taken.has(free) || (free !== id && own.has(free)); count++) free = `${id}-${count}`;
    taken.add(free);
    if (free !== id) renamed.set(id, free);
  }
  if (!renamed.size) return;
  const rename = (id: unknown): string => renamed.get(String(id)) ?? String(id);
  eachElement(tree, (element: Element) => {
    const { properties } = element;
    if (properties.id) properties.id = rename(properties.id);
    if (element.tagName === "a" && properties.name) properties.name = rename(properties.name);
    for (const name of ID_LISTS) {
      if (properties[name]) properties[name] = [properties[name]].flat().map(rename);
    }
    const [, hash] = /^#(.+)/s.exec(attribute(element, "href") ?? "") ?? [];
    const id = hash && (renamed.get(hash) ?? renamed.get(decodePath(hash)));
    if (id) properties.href = `#${id}`;
  });
}
