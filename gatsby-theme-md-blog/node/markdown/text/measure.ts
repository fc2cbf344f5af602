import type { Element, Parents, Root } from "hast";
import { hasClass } from "../tree/elements.js";
import type { Rendered } from "../types.js";
import { INLINE_TAGS, isAside, readProse, UNREAD_TAGS } from "./prose.js";
import { EXCERPT_END } from "./separator.js";
import { shorten, unitsFor } from "../../content/shorten.js";

export { markExcerptEnd } from "./separator.js";

const OPENING_LENGTH = 160;
const WORDS_A_MINUTE = 265;

/** Scripts written without spaces, each with how many of its characters are read in a minute. */
const UNSPACED: [characters: RegExp, aMinute: number][] = [
  [/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]/gu, 500],
  [/[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/gu, 1000],
];

function minutesToRead(text: string): number {
  let minutes = 0;
  let spaced = text;
  for (const [characters, aMinute] of /[\u0e00-\u1fff\u3000-\uffff]/.test(text) ? UNSPACED : []) {
    minutes += (spaced.match(characters)?.length ?? 0) / aMinute;
    spaced = spaced.replace(characters, " ");
  }
  minutes += (spaced.match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0) / WORDS_A_MINUTE;
  return Math.max(1, Math.round(minutes));
}

/** Headings and tables read badly when run together into a summary. */
const isNoSentence = (element: Element): boolean => /^(h[1-6]|table)$/.test(element.tagName) || isAside(element);

function openingOf(tree: Root, hasSeparator: boolean): string {
  const beforeSeparator = hasSeparator && readProse(tree, Infinity, isNoSentence).text;
  const enough = unitsFor(OPENING_LENGTH);
  return (
    beforeSeparator ||
    shorten(readProse(tree, enough, isNoSentence).text || readProse(tree, enough).text, OPENING_LENGTH)
  );
}

/** What lists and page heads need to know of a finished body. */
export function measureText(tree: Root): Pick<Rendered, "opening" | "timeToRead" | "hasMath"> {
  let text = "";
  let hasMath = false;
  let hasSeparator = false;

  const read = (parent: Parents): void => {
    for (const node of parent.children) {
      if (node.type === "text") text += node.value;
      if (node.type === "comment" && node.value === EXCERPT_END) hasSeparator = true;
      if (node.type !== "element" || UNREAD_TAGS.has(node.tagName)) continue;
      const gap = INLINE_TAGS.has(node.tagName) ? "" : " ";
      text += gap;
      if (hasClass(node, "katex")) [hasMath, text] = [true, `${text} formula `];
      else read(node);
      text += gap;
    }
  };
  read(tree);
  return { opening: openingOf(tree, hasSeparator), timeToRead: minutesToRead(text), hasMath };
}
