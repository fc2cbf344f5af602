import { toString } from "mdast-util-to-string";
import { remark } from "remark";
import { selectAll } from "unist-util-select";
import { bodyFrom, type Body } from "../scanning/body.js";
import { withoutControls } from "./decode.js";
import { plainText, type Lookup } from "./fields/lookup.js";
import { shorten } from "./shorten.js";
import type { Warn } from "./unreadable.js";

const LEADING_HEADING = /^ {0,3}(?:#[ \t]+\S.{0,1000}|[^\s<>#].{0,1000}\n {0,3}=+[ \t]*)(?=\n|$)/;

const parser = remark();

function leadingHeading(
  text: string,
  isMdx: boolean,
): { text: string; written: string; lineCount: number } | undefined {
  const [source] = LEADING_HEADING.exec(text) ?? [];
  if (!source) return undefined;
  const markdown = (isMdx ? source.replace(/\{\s*\/\*.*?\*\/\s*\}/g, "") : source).replace(
    / \{[#.][^{}]*\}[ \t]*$/m,
    "",
  );
  const words = toString(parser.parse(withoutControls(markdown)), { includeHtml: false, includeImageAlt: false })
    .replace(/\s+/g, " ")
    .trim();
  const written = markdown.replace(/^ *# |\n.*/g, "");
  return words ? { text: words, written, lineCount: source.split("\n").length } : undefined;
}

const comparable = (text: string): string =>
  text.normalize("NFKC").toLowerCase().replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replace(/\s+/g, " ").trim();

export function titleFromName(name: string): string {
  const words = /\p{L}/u.test(name) ? name.replace(/[-_\s]+/g, " ").trim() : name;
  return plainText(words.replace(/^./u, (first) => first.toUpperCase())) ?? "Untitled";
}

/** The title that the author gave, if any, and the body without a heading that repeats it. */
export function readTitle(lookup: Lookup, body: Body, warn: Warn, isMdx = false): { title?: string; body: Body } {
  const [field] = lookup("title");
  const title = plainText(field?.written);
  if (field && typeof field.written !== "string") {
    warn({ kind: "invalid-field", line: field.line, message: "the title is not text", fix: "Put it in quotes." });
  }
  const heading = leadingHeading(body.text, isMdx);
  const isPlaceholder = /^\{(\{ ?(page\.)?title ?\}|[\w.]*\.title)\}$/.test(heading?.text ?? "");
  const repeats =
    isPlaceholder ||
    !title ||
    [heading?.text, heading?.written].some((text) => comparable(text ?? "") === comparable(title));
  return heading && repeats
    ? { title: isPlaceholder ? title : (title ?? heading.text), body: bodyFrom(body, heading.lineCount) }
    : { title, body };
}

const LEADING_STATEMENTS = /^(?:(?:import|export) (?:.+\n)+\n+)*/;

/** In MDX the heading comes after the imports. */
export function readMdxTitle(lookup: Lookup, whole: Body, warn: Warn): { title?: string; body: Body } {
  const statements = LEADING_STATEMENTS.exec(whole.text)?.[0] ?? "";
  const count = statements.split("\n").length - 1;
  const { title, body } = readTitle(lookup, bodyFrom(whole, count), warn, true);
  return { title, body: { text: statements + body.text, lines: [...whole.lines.slice(0, count), ...body.lines] } };
}

const OPENING_LENGTH = 60;
const FOOTNOTE_CALL = /\[\^[^\]\s]+\](?!:)/g;
/** The theme's own syntax, which plain remark leaves as text: containers, attributes, footnotes, embeds and MDX's code. */
const NOT_WORDS =
  /^(:::|import |export |\$\$).*|\[![\w-]+\][+-]?|(\\[a-z]+)?\{[^{}]*\}|\[\^[^\]]*\]:?|!\[\[[^\]]*\]\]| \^[\w-]+$/gm;

/** The first words of a post that has no title, to stand in for one. A post of pictures gives their `alt` text. */
export function openingWords(body: string): string | undefined {
  const opening = withoutControls(body.slice(0, 4000)).replace(FOOTNOTE_CALL, "");
  const paragraphs = selectAll("paragraph, heading", parser.parse(opening));
  const [words] = [false, true].flatMap((includeImageAlt) =>
    paragraphs
      .map((paragraph) => toString(paragraph, { includeHtml: false, includeImageAlt }).replace(NOT_WORDS, ""))
      .map((text) =>
        text
          .replace(/\[\[(?:[^\]|]*\|)?([^\]]*)\]\]/g, "$1")
          .replace(/\s+/g, " ")
          .trim(),
      )
      .filter(Boolean),
  );
  return words && shorten(words, OPENING_LENGTH);
}
