import type { Entry } from "../../content/entry.js";
import { escapeText } from "../markup.js";

/** Text in a script that puts no spaces between words. The search box splits a query by the same rule. */
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]+/gu;

const segmenter = new Intl.Segmenter("en", { granularity: "word" });

// Pagefind splits such text only in an index that is wholly in that language, and not as browsers split a query.
function spaceWords(text: string): string {
  return text.replace(
    UNSPACED,
    (stretch) => ` ${Array.from(segmenter.segment(stretch), (word) => word.segment).join(" ")} `,
  );
}

async function searchableHtml(html: string): Promise<string> {
  if (html.search(UNSPACED) < 0 && !html.includes("md-blog-diagram")) return html;
  const [{ fromHtml }, { toHtml }, { visit }, { spellOutDiagrams }] = await Promise.all([
    import("hast-util-from-html"),
    import("hast-util-to-html"),
    import("unist-util-visit"),
    import("../plain-blocks.js"),
  ]);
  const tree = fromHtml(html, { fragment: true });
  spellOutDiagrams(tree);
  visit(tree, "text", (text) => void (text.value = spaceWords(text.value)));
  return toHtml(tree);
}

/** What Pagefind reads of an entry, beside its body. */
export type SearchedFields = Record<"title" | "summary" | "terms", string>;

export function searchedFields({ title, summary = "", tags, categories }: Entry): SearchedFields {
  return { title, summary, terms: [...categories, ...tags].join(", ") };
}

/** An entry as a small page for Pagefind to read. */
export async function searchDocument({ title, summary, terms }: SearchedFields, body: string): Promise<string> {
  const meta = (name: string, value: string): string =>
    value && `<meta data-pagefind-meta="${name}[content]" content="${escapeText(value)}">`;
  const text = await searchableHtml(`<h1>${escapeText(title)}</h1><p>${escapeText(summary)}</p>${body}`);
  return `<html><head>${meta("title", title)}${meta("terms", spaceWords(terms))}</head><body>${text}</body></html>`;
}
