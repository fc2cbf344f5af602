import { selectAll } from "hast-util-select";
import { quoteNumbers } from "../../options/selector.js";
import type { HtmlStep } from "../types.js";
import { addSiteDefaults, toProperties } from "./merge.js";

/** `markdown.attributes`: a class or any attributes, by CSS selector. */
export const applyDefaultAttributes: HtmlStep = (tree, { settings }) => {
  for (const [selector, given] of Object.entries(settings.markdown.attributes)) {
    const defaults = toProperties(typeof given === "string" ? { className: given } : given);
    for (const element of selectAll(quoteNumbers(selector), tree)) addSiteDefaults(element.properties, defaults);
  }
};
