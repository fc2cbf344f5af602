import type { Element } from "hast";
import { fromHtml } from "hast-util-from-html";
import { selectAll } from "hast-util-select";
import { toHtml } from "hast-util-to-html";
import { visit } from "unist-util-visit";
import type { Settings } from "../../options/settings.js";
import { absoluteHref } from "../../urls/paths.js";
import { DECORATION } from "../decoration.js";

const URL_PROPERTIES = ["href", "src", "poster", "data", "cite", "action", "xLinkHref"];

// A candidate's URL runs to the next space and may hold commas; its descriptor runs to the next comma.
const SRCSET_CANDIDATE = /([^\s,](?:\S*[^\s,])?)(,+|\s[^,]*|$)/g;

function makeAbsolute({ tagName, properties }: Element, absolute: (url: string) => string): void {
  const isFileParam = tagName === "param" && /^(movie|src|url|filename)$/i.test(String(properties.name));
  for (const name of isFileParam ? ["value"] : URL_PROPERTIES) {
    const value = properties[name];
    // `<use href="#shape">` names a part of this very document.
    if (typeof value !== "string" || (tagName !== "a" && value.startsWith("#"))) continue;
    properties[name] = absolute(value);
  }
  if (properties.srcSet) {
    properties.srcSet = [properties.srcSet]
      .flat()
      .join(", ")
      .replace(SRCSET_CANDIDATE, (_, url: string, descriptor: string) => absolute(url) + descriptor);
  }
}

/** A body for a feed reader, which has neither the page's address nor its styles and scripts. */
export function feedHtml(html: string, postUrl: string, settings: Settings): string {
  const absolute = (url: string): string => {
    const rooted = absoluteHref(url.trim(), settings);
    return URL.canParse(rooted) || !URL.canParse(rooted, postUrl) ? rooted : new URL(rooted, postUrl).href;
  };
  const tree = fromHtml(html, { fragment: true });
  const decoration = new Set<unknown>(selectAll(DECORATION.join(), tree));
  visit(tree, (node) => {
    if ("children" in node) node.children = node.children.filter((child) => !decoration.has(child));
    if (node.type !== "element") return;
    makeAbsolute(node, absolute);
    if (String(node.properties.style).includes("var(--md-blog-code-")) delete node.properties.style;
  });
  return toHtml(tree);
}
