import { attributeList } from "../jekyll/attribute-lists.js";
import { markdownInHtml } from "../jekyll/markdown-in-html.js";
import { siteUrl } from "../jekyll/site-urls.js";
import { lineFinder, type Body } from "../text/body.js";
import { BLOCK_TAGS, blankLinesInHtml, selfClosedVerbatim, VERBATIM_TAGS } from "../text/html-blocks.js";
import { scanProse } from "../text/scan.js";
import { createSearch } from "../text/search.js";
import { applyEdits, type Edit } from "./edits.js";
import { bracketTag, liquidTag, quotedBraces, shortcode } from "./named-tags.js";
import type { Syntax } from "./syntax.js";
import type { UnknownTag } from "./unknown-tags.js";

// Captions have a pass of their own, because their content may hold the other tags.
const PASSES: { pattern: string; syntaxes: Syntax[] }[] = [
  { pattern: "\\\\?\\[caption\\b", syntaxes: [bracketTag] },
  { pattern: "\\bmarkdown=", syntaxes: [markdownInHtml] },
  { pattern: `<(?:${VERBATIM_TAGS})\\b[^<>]*/>`, syntaxes: [selfClosedVerbatim] },
  { pattern: `<(?:${BLOCK_TAGS})(?=[\\s>])`, syntaxes: [blankLinesInHtml] },
  { pattern: "\\{(?=[{%:])", syntaxes: [liquidTag, shortcode, siteUrl, quotedBraces, attributeList] },
];

/** Turns the template tags of other generators into Markdown and HTML, outside code. */
export function translateTags(written: Body, address: string): { body: Body; unknownTags: UnknownTag[] } {
  const unknownTags: UnknownTag[] = [];
  let body = written;
  for (const { pattern, syntaxes } of PASSES) {
    const { text } = body;
    if (!new RegExp(pattern).test(text)) continue;
    const search = createSearch(text);
    const lineAt = lineFinder(body);
    const edits: Edit[] = [];
    scanProse(text, {
      pattern,
      onMatch: ({ index: start }, line) => {
        const onUnknown = (name: string): void => void unknownTags.push({ name, line: lineAt(start) });
        for (const syntax of syntaxes) {
          const found = syntax({ text, start, line, search, siteUrl: address, onUnknown });
          if (!found) continue;
          edits.push(...found.edits);
          return found.end;
        }
        return undefined;
      },
    });
    body = applyEdits(body, edits);
  }
  return { body, unknownTags };
}
