import type { Element, Parents, RootContent } from "hast";
import type { Resolution } from "../../references/types.js";
import { pageHref } from "../../urls/paths.js";
import { eachElement } from "../tree/elements.js";
import type { AsyncStep, RenderContext } from "../types.js";
import { hashOf } from "../wikilinks/target-hash.js";
import { urlAttributes } from "./url-attributes.js";

/** Nothing where the URL stays as it was written. */
async function publicUrl(
  written: string,
  target: Resolution,
  { host, settings }: RenderContext,
): Promise<string | undefined> {
  switch (target.type) {
    case "file":
      return (await host.publishFile(target.file)) + target.query + target.hash;
    case "entry": {
      const page = written.startsWith("[[#") ? "" : pageHref(target.path, settings);
      return page + target.query + (await hashOf(target, host));
    }
    case "page":
      if (target.relative) return undefined;
      // As written, since decoding and encoding a path again would turn `%2F` into a slash.
      return written.startsWith("/")
        ? settings.pathPrefix + written.replaceAll(" ", "%20")
        : pageHref(target.path, settings) + target.query + target.hash;
    case "missing":
    case "untouched":
      // A link to a missing file, or to an ignored kind, still has to stay within the site.
      return /^\/(?!\/)/.test(written) ? settings.pathPrefix + written : undefined;
    default:
      return undefined;
  }
}

/** Points every link and medium at its published file or page. The `src` of an `<img>` is left to `finishImages`. */
export const rewriteUrls: AsyncStep = async (tree, context) => {
  const pending: Promise<void>[] = [];
  const linksToDrafts = new Set<RootContent>();
  const theirParents = new Set<Parents>();
  eachElement(tree, (element, ancestors) => {
    for (const { property, usage, urls, replace } of urlAttributes(element, tree)) {
      if (element.tagName === "img" && property === "src") continue;
      const targets = urls.map((url) => ({ url, target: context.host.resolve(url, usage) }));
      if (element.tagName === "a" && targets[0]?.target.type === "withheld") {
        linksToDrafts.add(element);
        theirParents.add(ancestors.at(-1) ?? tree);
      }
      pending.push(Promise.all(targets.map(({ url, target }) => publicUrl(url, target, context))).then(replace));
    }
  });
  for (const parent of theirParents) {
    parent.children = parent.children.flatMap((node) => (linksToDrafts.has(node) ? (node as Element).children : node));
  }
  await Promise.all(pending);
};
