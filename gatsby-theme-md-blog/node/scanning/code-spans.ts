import { lineEnd } from "./code-blocks.js";
import type { ProseVisitor } from "./scan.js";
import { createSearch } from "./search.js";

/** The HTML tags that start a block, as a pattern. */
export const BLOCK_TAGS =
  "article|aside|blockquote|caption|center|dd|details|div|dl|dt|figcaption|figure|footer|form|h[1-6]|header|li|nav|ol|p|" +
  "section|summary|table|tbody|td|tfoot|th|thead|tr|ul";

const UNDER_TABLE_HEAD = String.raw`\n(?=[ \t>|:-]*-)[ \t>:-]*[|:][ \t|:-]*(?=\n|$)`;
const HTML_BLOCK = String.raw`</?(?:${BLOCK_TAGS})(?=[\s/>])`;
/** What ends a paragraph with no blank line, besides what `scanProse` knows. */
const NEXT_BLOCK = String.raw`\n[ \t>]*(?:(?:\d+[.)]|[-*+:])[ \t]|\[\^[^\]\s]+\]:|[-=*_][-=*_ ]*\n|:::|\$\$|<!--|${HTML_BLOCK})|\n.*${UNDER_TABLE_HEAD}`;
/** A heading, a comment, or the title of a callout or a container. */
const ONE_LINE = /#{1,6}[ \t]|\[!|:::|<!--/y;
const STARTS_TABLE = new RegExp(`.*${UNDER_TABLE_HEAD}`, "y");
const STARTS_HTML = new RegExp(HTML_BLOCK, "iy");

/** Tells `scanProse` where GFM ends a code span, so that lone backticks in two cells or blocks are not taken for one. */
export function trackCodeSpans(text: string, isMdx: boolean): Pick<ProseVisitor, "onLine" | "codeSpanLimit"> {
  const search = createSearch(text);
  let [inTable, inHtml, isOneLine, quotes] = [false, false, false, 0];
  return {
    onLine({ textStart, continuesParagraph, prefix }) {
      const starts = (pattern: RegExp): boolean => {
        pattern.lastIndex = textStart;
        return pattern.test(text);
      };
      inTable = (inTable && continuesParagraph) || starts(STARTS_TABLE);
      inHtml = (inHtml && textStart < lineEnd(text, textStart)) || (!isMdx && starts(STARTS_HTML));
      isOneLine = starts(ONE_LINE);
      quotes = prefix.split(">").length - 1;
    },
    codeSpanLimit(from) {
      if (inHtml) return from;
      const deeperQuote = String.raw`\n(?:[ \t]*>){${quotes + 1}}`;
      const ends = inTable ? [String.raw`(?<!\\)\||\n`] : isOneLine ? ["\n"] : [NEXT_BLOCK, deeperQuote];
      return Math.min(...ends.map((end) => search(end, from)?.index ?? text.length));
    },
  };
}
