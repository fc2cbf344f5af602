import { toString } from "hast-util-to-string";
import { decodePath } from "../../urls/paths.js";
import { addThemeDefaults, addWords } from "../attributes/merge.js";
import { attribute, eachElement } from "../tree/elements.js";
import type { HtmlStep } from "../types.js";
import { leavesSite } from "./hosts.js";

/** `target` and `rel` on links to other hosts. */
export const markExternalLinks: HtmlStep = (tree, { settings }) => {
  if (!settings.externalLinks) return;
  const { target, rel } = settings.externalLinks;
  eachElement(tree, (link) => {
    if (link.tagName !== "a" || !leavesSite(attribute(link, "href") ?? "", settings)) return;
    if (target) addThemeDefaults(link.properties, { target });
    addWords(link.properties, "rel", rel);
  });
};

const bare = (url: string): string => decodePath(url.trim()).replace(/^https?:\/\/|\/$/g, "");

/** On paper a link is followed by its address, unless that is what it says already. */
export const markBareLinks: HtmlStep = (tree) => {
  eachElement(tree, (link) => {
    const href = link.tagName === "a" && attribute(link, "href");
    if (href && href.startsWith("http") && bare(href) === bare(toString(link))) link.properties.dataBare = "";
  });
};
