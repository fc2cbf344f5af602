import type { Nodes, Paragraph, Parent, PhrasingContent } from "mdast";
import { toString } from "hast-util-to-string";
import { findElements } from "../tree/elements.js";
import { walk } from "../tree/walk.js";
import type { HtmlStep, MarkdownStep } from "../types.js";

/** Makes each `^[inline note]` an ordinary footnote, since mdast has no node for one. */
export const numberInlineNotes: MarkdownStep = (tree) => {
  const notes: Parent[] = [];
  const taken = new Set<string>();
  walk<Nodes>(tree, (node) => {
    if ((node.type as string) === "footnote") notes.push(node as Parent);
    if (node.type === "footnoteDefinition") taken.add(node.identifier);
  });
  let count = 0;
  for (const note of notes) {
    let identifier;
    do identifier = `inline-${++count}`;
    while (taken.has(identifier));
    const paragraph: Paragraph = { type: "paragraph", children: note.children as PhrasingContent[] };
    tree.children.push({ type: "footnoteDefinition", identifier, children: [paragraph] });
    Object.assign(note, { type: "footnoteReference", identifier });
    Reflect.deleteProperty(note, "children");
  }
};

/** Labels the list of footnotes, and the links back from it, in the post's language. */
export const labelFootnotes: HtmlStep = (tree, { strings }) => {
  for (const { element: section } of findElements(tree, ({ properties }) => "dataFootnotes" in properties)) {
    for (const { element } of findElements(section, ({ tagName }) => tagName === "h2" || tagName === "a")) {
      if ("dataFootnoteBackref" in element.properties) {
        // A note that is cited twice numbers its links, and a label must hold what is shown.
        element.properties.ariaLabel = [strings.backToText, ...(toString(element).match(/\d+/) ?? [])].join(" ");
      } else if (element.properties.id === "footnote-label") {
        element.properties.className = ["md-blog-visually-hidden"];
        element.children = [{ type: "text", value: strings.footnotes }];
      }
    }
  }
};
