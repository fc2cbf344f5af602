import type { Element, Root } from "hast";
import { toString } from "hast-util-to-string";
import { h } from "hastscript";
import { SKIP, visit } from "unist-util-visit";
import { classesOf, styleOf } from "./tree.js";

/** A block that embeds a video stores its address alone. */
function linkEmbed(wrapper: Element): void {
  const url = toString(wrapper).trim();
  if (/^https?:\/\/\S+$/.test(url)) wrapper.children = [h("a", { href: url }, url)];
}

/** An older cover block has its picture as a background. */
function showCover(cover: Element): void {
  const [, src] = /^url\(["']?(.*?)["']?\)$/.exec(styleOf(cover, "background-image") ?? "") ?? [];
  if (src) cover.children.unshift(h("p", h("img", { src })));
}

/** An older gallery is a list, whose bullets WordPress's styles hide. */
function unlist(list: Element): void {
  for (const part of [list, ...list.children]) {
    if (part.type === "element") Object.assign(part, { tagName: "div", properties: {} });
  }
}

/** Gives plain HTML for what shows rightly only with WordPress's own styles and scripts. */
export function simplifyWordPressBlocks(tree: Root): void {
  visit(tree, "element", (element) => {
    const is = (pattern: RegExp): boolean => classesOf(element).some((name) => pattern.test(name));
    if (element.tagName === "pre") return SKIP;
    if (is(/^wp-block-embed__wrapper$/)) linkEmbed(element);
    if (is(/^wp-block-cover(-image)?$/)) showCover(element);
    if (is(/^wp-block-file__button$/)) Object.assign(element, h("span"));
    if (element.tagName === "ul" && is(/^(wp-block-gallery|blocks-gallery-grid)$/)) unlist(element);
    // The classic editor's button for code writes no <pre>, however many lines there are.
    if (element.tagName === "code" && toString(element).trim().includes("\n")) element.tagName = "pre";
    return undefined;
  });
}
