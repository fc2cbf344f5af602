import { fromHtml } from "hast-util-from-html";
import { toHtml } from "hast-util-to-html";
import { visit } from "unist-util-visit";
import type { Entry } from "../../content/entry.js";
import { escapeText } from "../markup.js";

/** A run of a script that puts no spaces between words. The search box splits a query by the same rule. */
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]+/gu;

const segmenter = new Intl.Segmenter("en", { granularity: "word" });

// Pagefind splits such text only in an index that is wholly in that language, and not as browsers split a query.
function spaceWords(text: string): string {
  return text.replace(UNSPACED, (run) => ` ${Array.from(segmenter.segment(run), (word) => word.segment).join(" ")} `);
}

function spaceWordsInHtml(html: string): string {
  if (html.search(UNSPACED) < 0) return html;
  const tree = fromHtml(html, { fragment: true });
  visit(tree, "text", (text) => void (text.value = spaceWords(text.value)));
  return toHtml(tree);
}

/** What Pagefind reads of an entry, beside its body. */
export function searchedFields({
  title,
  summary = "",
  tags,
  categories,
}: Entry): Record<"title" | "summary" | "terms", string> {
  return { title, summary, terms: [...categories, ...tags].join(", ") };
}

/** An entry as a small page for Pagefind to read. */
export function searchDocument(entry: Entry, body: string): string {
  const { title, summary, terms } = searchedFields(entry);
  const meta = (name: string, value: string): string =>
    value && `<meta data-pagefind-meta="${name}[content]" content="${escapeText(value)}">`;
  const text = spaceWordsInHtml(`<h1>${escapeText(title)}</h1><p>${escapeText(summary)}</p>${body}`);
  return `<html><head>${meta("title", title)}${meta("terms", spaceWords(terms))}</head><body>${text}</body></html>`;
}
