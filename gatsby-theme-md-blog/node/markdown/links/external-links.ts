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
