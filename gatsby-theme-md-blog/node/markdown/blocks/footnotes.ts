import type { FootnoteDefinition, Parent, PhrasingContent } from "mdast";
import { visit } from "unist-util-visit";
import type { HtmlStep, MarkdownStep } from "../contract.js";
import { findElements } from "./elements.js";

/** Makes each `^[inline note]` an ordinary footnote: remark 13 parses them, but today's mdast has no such node. */
export const numberInlineNotes: MarkdownStep = (tree) => {
  const definitions: FootnoteDefinition[] = [];
  const convert = (parent: Parent): void => {
    visit(parent, (node, index, holder) => {
      if ((node.type as string) !== "footnote" || !holder || index === undefined) return;
      // An author's label cannot hold a space, so none clashes with this.
      const identifier = `note ${definitions.length + 1}`;
      const children = (node as Parent).children as PhrasingContent[];
      const { position } = node;
      definitions.push({ type: "footnoteDefinition", identifier, children: [{ type: "paragraph", children }] });
      holder.children[index] = { type: "footnoteReference", identifier, position };
    });
  };
  convert(tree);
  tree.children = tree.children.concat(definitions);
};

/** Labels the list of footnotes, and the links back from it, in the post's language. */
export const labelFootnotes: HtmlStep = (tree, { strings }) => {
  for (const { element: section } of findElements(tree, ({ properties }) => "dataFootnotes" in properties)) {
    for (const { element } of findElements(section, ({ tagName }) => tagName === "h2" || tagName === "a")) {
      if ("dataFootnoteBackref" in element.properties) {
        element.properties.ariaLabel = strings.backToText;
      } else if (element.properties.id === "footnote-label") {
        element.properties.className = ["md-blog-visually-hidden"];
        element.children = [{ type: "text", value: strings.footnotes }];
      }
    }
  }
};
