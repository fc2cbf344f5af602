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

/** The line that holds the last of the words before a difference, found by walking both texts together. */
function lineAfter(shared: string, entry: Entry): number {
  const body = entry.body.replace(/\]\([^)\n]*\)|<[a-z/][^<>\n]*>/gi, " ");
  let at = 0;
  for (const word of wordsOf(shared.replace(/⟦[^⟧]*(⟧|$)/g, " "))) {
    const found = body.slice(at, at + 1000).indexOf(word);
    if (found >= 0) at += found + word.length;
  }
  return fileLine(entry, body.slice(0, at).split("\n").length);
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
  const first = select("*", { type: "root", children: body.children });
  const letters = (text: string): string => wordsOf(text.toLowerCase()).join("");
  if (first?.tagName === "h1" && letters(headingText(first)) === letters(entry.title) && !outline.startsWith("⟦h1⟧")) {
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
