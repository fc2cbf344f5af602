import type { Problem } from "../../problems/problem.js";
import { lineFinder, type Body } from "../../scanning/body.js";
import { BLOCK_TAGS } from "../../scanning/code-spans.js";
import { scanProse } from "../../scanning/scan.js";
import { createSearch } from "../../scanning/search.js";
import { hexo } from "../hexo/tags.js";
import { hugo } from "../hugo/tags.js";
import { attributeList } from "../jekyll/attribute-lists.js";
import { markdownInHtml } from "../jekyll/markdown-in-html.js";
import { siteUrl } from "../jekyll/site-urls.js";
import { jekyll } from "../jekyll/tags.js";
import { wordpress } from "../wordpress/tags.js";
import { applyEdits, type Edit } from "./edits.js";
import { blankLinesInHtml, selfClosedVerbatim, VERBATIM_TAGS } from "./html-blocks.js";
import { bracketTag, liquidTag, quotedBraces, shortcode } from "./named-tags.js";
import type { Place, Syntax } from "./syntax.js";
import type { UnknownTag } from "./unknown-tags.js";

interface Pass {
  pattern: string;
  syntaxes: Syntax[];
}

/** With no dialect, a post may have been written for any generator. */
export const ANY_TAGS = [liquidTag([jekyll, hexo]), shortcode([hugo]), siteUrl, quotedBraces, attributeList("{")];

// Captions have a pass of their own, because their content may hold the other tags.
const FIRST_PASSES: Pass[] = [
  { pattern: "\\\\?\\[caption\\b", syntaxes: [bracketTag([wordpress])] },
  { pattern: "\\bmarkdown=", syntaxes: [markdownInHtml] },
  { pattern: `<(?:${VERBATIM_TAGS})\\b[^<>]*/>`, syntaxes: [selfClosedVerbatim] },
  { pattern: `<(?:${BLOCK_TAGS})(?=[\\s>])`, syntaxes: [blankLinesInHtml] },
];

export interface Translating extends Pick<Place, "siteUrl" | "post"> {
  /** The ways to write a tag. */
  syntaxes: Syntax[];
  /** Each use of a tag that nothing translates is added. */
  unknownTags: UnknownTag[];
  report: (finding: Omit<Problem, "file">) => void;
}

function runPass(body: Body, { pattern, syntaxes }: Pass, translating: Translating): Body {
  const { text } = body;
  if (!new RegExp(pattern).test(text)) return body;
  const { siteUrl, post, unknownTags, report } = translating;
  const search = createSearch(text);
  const lineAt = lineFinder(body);
  const edits: Edit[] = [];
  scanProse(text, {
    pattern,
    onMatch: ({ index: start }, line) => {
      const place: Place = {
        ...{ text, start, line, search, siteUrl, post },
        onUnknown: (name, isMisused) => void unknownTags.push({ name, line: lineAt(start), isMisused }),
        report: (finding) => report({ ...finding, line: lineAt(start) }),
        translateInner: (inner) => {
          const lines = inner.split("\n").map((_, index) => lineAt(start) + index);
          return runPass({ text: inner, lines }, { pattern, syntaxes }, translating).text;
        },
      };
      for (const syntax of syntaxes) {
        const found = syntax(place);
        if (!found) continue;
        edits.push(...found.edits);
        return found.end;
      }
      return undefined;
    },
  });
  return applyEdits(body, edits);
}

/** Turns the template tags of other generators into Markdown and HTML, outside code. */
export function translateTags(written: Body, translating: Translating): Body {
  const passes = [...FIRST_PASSES, { pattern: "\\{(?=[{%:])", syntaxes: translating.syntaxes }];
  return passes.reduce((body, pass) => runPass(body, pass, translating), written);
}
