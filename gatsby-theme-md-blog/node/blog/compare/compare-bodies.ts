import type { Element, Parents, Root } from "hast";
import { fromHtml } from "hast-util-from-html";
import { select, selectAll } from "hast-util-select";
import { fileLine, type Entry } from "../../content/entry.js";
import { headingText } from "../../markdown/links/headings.js";
import { eachElement, namesOf } from "../../markdown/tree/elements.js";
import { outlineOf } from "./outline.js";

/** The first place at which two bodies differ. */
export interface Difference {
  /** In the post's file, as near as its text tells. */
  line: number;
  /** A few words around it, with marks such as `⟦em⟧`. */
  old: string;
  new: string;
}

export interface BodyComparison {
  difference?: Difference;
  /** The ids of the old page's headings that lead nowhere on the new. */
  lostIds: string[];
  /** Both bodies in full, as they were compared. */
  outlines: { old: string; new: string };
}

const wordsOf = (text: string): string[] => text.match(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]|[\p{L}\p{N}]+/gu) ?? [];

/** The element of a whole page whose words are most like those of the body. */
function findBody(page: Root, outline: string, url: string): Parents {
  const wanted = wordsOf(outline);
  const likeness = (element: Element): number => {
    const left = new Map<string, number>();
    for (const word of wanted) left.set(word, (left.get(word) ?? 0) + 1);
    const words = wordsOf(outlineOf(element, url));
    const shared = words.filter((word) => Number(left.set(word, (left.get(word) ?? 0) - 1).get(word)) >= 0);
    return shared.length / (words.length + wanted.length || 1);
  };
  let best: { body: Parents; score: number } = { body: page, score: -1 };
  eachElement(page, (element) => {
    if (!["body", "main", "article", "section", "div"].includes(element.tagName)) return true;
    const score = likeness(element);
    if (score > best.score) best = { body: element, score };
    return score > 0;
  });
  return best.body;
}

/** Code, which is captured, or an address, a tag or a comment, whose words are not shown. */
const CODE_OR_UNSHOWN = /(```[^]*?```|`[^`\n]+`)|\]\([^)\n]*\)|<[a-z/!][^<>\n]*>/gi;
/** How many of the words before a difference are looked for in the source. */
const ANCHOR_WORDS = 12;

/** The line on which most of the words before a difference stand in order. Of equals, the one that is as far in. */
function lineAfter(shared: string, entry: Entry): number {
  const source = entry.body
    .replace(CODE_OR_UNSHOWN, "$1 ")
    .split("\n")
    .flatMap((text, index) => wordsOf(text).map((word) => ({ word, line: index + 1 })));
  const words = wordsOf(shared.replace(/⟦[^⟧]*(⟧|$)/g, " "));
  const anchor = words.slice(-ANCHOR_WORDS).reverse();
  // At the start of a block the difference is with the next word, however many rules and blank lines lie between.
  const opensBlock = /⟦(blockquote|li|h\d)⟧$/.test(shared);
  let best = { line: 1, score: 0 };
  for (const [at, { line }] of source.entries()) {
    const matches = anchor.filter((word, back) => source[at - back]?.word === word).length;
    const score = matches - Math.abs(at + 1 - words.length) / (source.length + words.length);
    if (score > best.score) best = { line: (opensBlock && source[at + 1]?.line) || line, score };
  }
  return fileLine(entry, best.line);
}

function firstDifference(old: string, ours: string, entry: Entry): Difference | undefined {
  if (old === ours) return undefined;
  let at = 0;
  while (old[at] === ours[at]) at++;
  const around = (text: string): string => text.slice(Math.max(at - 40, 0), at + 60).toWellFormed();
  return { line: lineAfter(ours.slice(0, at), entry), old: around(old), new: around(ours) };
}

/**
 * Compares an entry's HTML with its page on the old site, at `url`.
 * @param selector Finds the body in the old page. With none, it is the part that is most like the new body.
 */
export function compareBodies(
  oldPage: string,
  html: string,
  entry: Entry,
  url: string,
  selector?: string,
): BodyComparison {
  const [page, ours] = [fromHtml(oldPage), fromHtml(html, { fragment: true })];
  const outline = outlineOf(ours, url);
  const body = (selector && select(selector, page)) || findBody(page, outline, url);

  // The theme shows a heading that repeats the title only once.
  const first = outlineOf(body, url).startsWith("⟦h1⟧") ? select("h1", body) : undefined;
  const letters = (text: string): string => wordsOf(text.toLowerCase()).join("");
  if (first && letters(headingText(first)) === letters(entry.title) && !outline.startsWith("⟦h1⟧")) {
    Object.assign(first, { tagName: "div", properties: {}, children: [] });
  }

  const ids = new Set(selectAll("*", ours).flatMap(namesOf));
  const oldIds = selectAll("h1, h2, h3, h4, h5, h6", body).flatMap(namesOf);
  const old = outlineOf(body, url);
  return {
    difference: firstDifference(old, outline, entry),
    lostIds: oldIds.filter((id) => !ids.has(id)),
    outlines: { old, new: outline },
  };
}
