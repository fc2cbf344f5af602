import type { Nodes } from "mdast";
import { selectAll } from "unist-util-select";
import { quoteNumbers } from "../../options/selector.js";
import type { MarkdownStep } from "../types.js";
import { addMarkdownAttributes } from "./merge.js";

/** What a selector for a link or an image also means: its reference-style twin. */
function withReferences(selector: string): string[] {
  const twin = (text: string, type: string): string =>
    text.replace(new RegExp(`(?<=^|[\\s>+~,])${type}(?![\\w-])`, "g"), `${type}Reference`);
  const forLinks = [selector, twin(selector, "link")];
  return [...new Set([...forLinks, ...forLinks.map((text) => twin(text, "image"))])];
}

/** `markdown.classMap`: classes by mdast selector. */
export const applyClassMap: MarkdownStep = (tree, { settings }) => {
  for (const [selector, className] of Object.entries(settings.markdown.classMap)) {
    for (const node of selectAll(withReferences(quoteNumbers(selector)).join(", "), tree)) {
      addMarkdownAttributes(node as Nodes, { className: [className].flat() });
    }
  }
};
