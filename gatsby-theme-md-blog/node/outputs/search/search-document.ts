import type { Entry } from "../../content/entry.js";
import { escapeText } from "../markup.js";
import { hasCompounds } from "./compounds.js";
import { coded, indexedHtml } from "./indexed-text.js";

const READING = /<(r[tp])\b[^>]*>(.*?)<\/\1>/gs;
/** An element that only styles or links some text, and may lie within a word. */
const INLINE = /<(?:(?:em|strong|b|i|u|s|del|ins|mark|code|rb)|(?:ruby|abbr)\b[^>]*|a href="[^"]*")>([^<]*)<\/\w+>/g;

async function withDiagramsSpelledOut(html: string): Promise<string> {
  if (!html.includes("md-blog-diagram")) return html;
  const [{ fromHtml }, { toHtml }, { spellOutDiagrams }] = await Promise.all([
    import("hast-util-from-html"),
    import("hast-util-to-html"),
    import("../plain-blocks.js"),
  ]);
  const tree = fromHtml(html, { fragment: true });
  spellOutDiagrams(tree);
  return toHtml(tree);
}

/** What Pagefind reads of an entry, beside its body. */
export interface SearchedFields extends Record<"title" | "summary" | "terms", string> {
  /** The title of its section, which a hit shows. */
  section?: string;
  isUntitled?: boolean;
  /** Whether its language joins words, whose later parts must be found too. */
  compounds?: boolean;
}

export function searchedFields(entry: Entry, section?: string, locale = ""): SearchedFields {
  const { title, summary = "", tags, categories, isUntitled } = entry;
  const compounds = hasCompounds(entry.lang ?? locale);
  return { title, summary, terms: [...categories, ...tags].join(", "), section, isUntitled, compounds };
}

/** An entry as a small page for Pagefind to read. */
export async function searchDocument(fields: SearchedFields, body: string): Promise<string> {
  const [title, summary, terms] = [escapeText(fields.title), escapeText(fields.summary), escapeText(fields.terms)];
  const html = await withDiagramsSpelledOut(body);
  // Ruby's readings would cut up the words that they stand over, so they are searched as a field.
  const readings = Array.from(html.matchAll(READING), ([, tag, text = ""]) => (tag === "rt" ? text : ""));
  const prose = html.replace(READING, "").replace(INLINE, "$1").replace(INLINE, "$1");
  // The title of an untitled note is the start of its body.
  const text = fields.isUntitled ? `${prose}<p>${summary}</p>` : `<h1>${title}</h1><p>${summary}</p>${prose}`;
  const head = Object.entries({
    title: indexedHtml(title),
    terms: indexedHtml(terms),
    readings: indexedHtml(readings.join("").replace(/<[^>]*>|"/g, "")),
    section: fields.section && coded(fields.section),
  }).map(([name, value]) => (value ? `<meta data-pagefind-meta="${name}[content]" content="${value}">` : ""));
  return `<html><head>${head.join("")}</head><body>${indexedHtml(text, fields.compounds)}</body></html>`;
}
