import { fromHtml } from "hast-util-from-html";
import { selectAll } from "hast-util-select";
import { toHtml } from "hast-util-to-html";
import { visit } from "unist-util-visit";
import { stringsFor } from "../../locales/strings.js";
import { dropComments } from "../../markdown/comments.js";
import { urlAttributes } from "../../markdown/links/url-attributes.js";
import type { Settings } from "../../options/settings.js";
import { absoluteHref } from "../../urls/paths.js";
import { DECORATION } from "../decoration.js";
import { flattenForFeed } from "../plain-blocks.js";

/** A body for a feed reader, which has neither the page's address nor its styles and scripts. */
export function feedHtml(html: string, postUrl: string, settings: Settings, lang = settings.locale): string {
  const absolute = (url: string): string => {
    const rooted = absoluteHref(url, settings);
    return URL.canParse(rooted) || !URL.canParse(rooted, postUrl) ? rooted : new URL(rooted, postUrl).href;
  };
  const { diagram } = stringsFor(lang, settings);
  const tree = fromHtml(html, { fragment: true });
  dropComments(tree);
  const decoration = new Set<unknown>(selectAll(DECORATION.join(), tree));
  visit(tree, (node) => {
    if ("children" in node) node.children = node.children.filter((child) => !decoration.has(child));
    if (node.type !== "element") return;
    flattenForFeed(node, diagram);
    // A footnote's link must leave the feed like any other, and `urlAttributes` passes over those.
    delete node.properties.dataFootnoteRef;
    delete node.properties.dataFootnoteBackref;
    for (const { urls, replace } of urlAttributes(node, tree)) replace(urls.map(absolute));
    if (String(node.properties.style).includes("var(--md-blog-code-")) delete node.properties.style;
  });
  return toHtml(tree);
}
