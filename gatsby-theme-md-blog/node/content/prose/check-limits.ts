import { lineFinder, type Body } from "../../scanning/body.js";
import { MAX_MARKDOWN_DEPTH } from "../../scanning/code-blocks.js";
import { scanProse } from "../../scanning/scan.js";
import { MAX_HTML_DEPTH, MAX_OPEN_LINKS, MAX_PARAGRAPH_MARKS, MAX_WORD_LENGTH, overLimit } from "../limits.js";
import { checkMemory } from "./check-memory.js";

const CONTAINERS = "div|span|section|blockquote|ul|ol|table|details|font|b|i|em|strong|center";
const SECTIONS = "article|aside|main|nav|header|footer|hgroup|figure|fieldset|address|dialog|search|dl|menu";
/** Sections may pass the limit of HTML, with a warning. This many overflow the stack, after a long parse. */
const MAX_OPEN_SECTIONS = 5000;
const IS_SECTION = new RegExp(`^</?(?:${SECTIONS})$`, "i");
const MARKS = [
  // Embedded files are long, but are not parsed as text.
  `data:[\\w/+.;=-]{1,99},[^\\s)"']*`,
  `</?(?:${CONTAINERS}|${SECTIONS})(?=[\\s>])`,
  "[[\\]<)]|\\*+|~+|(?<![a-z\\d])_+|_+(?![a-z\\d_])",
].join("|");
const LONG_WORD = `(?<![\\w.+-])[\\w.+-]{${MAX_WORD_LENGTH}}`;

interface Opener {
  sign: string;
  length: number;
  /** The depth of what has been closed inside it. */
  inner: number;
}

/** Measures how deep the brackets and emphasis of one paragraph nest. Only pairs count: a sign alone is text. */
class InlineNesting {
  private readonly openers: Opener[] = [];
  private readonly counts = new Map<string, number>();

  open(sign: string, length: number): void {
    this.openers.push({ sign, length, inner: 0 });
    this.counts.set(sign, (this.counts.get(sign) ?? 0) + 1);
  }

  /** The depth of the pair that this closes, or 0 if it closes none. */
  close(sign: string, length: number): number {
    let depth = 0;
    for (let opener; this.counts.get(sign) && (opener = this.openers.pop());) {
      this.counts.set(opener.sign, (this.counts.get(opener.sign) ?? 0) - 1);
      depth = Math.max(depth, opener.inner);
      if (opener.sign !== sign) continue;
      depth += Math.ceil(Math.min(length, opener.length) / 2);
      if (opener.length > length) this.open(sign, opener.length - length);
      const outer = this.openers.at(-1);
      if (outer) outer.inner = Math.max(outer.inner, depth);
      break;
    }
    return depth;
  }
}

/**
 * Refuses what would overflow remark's stack, or take it minutes: its time grows with the square of the length of a
 * word, and of the links that are opened and not closed.
 */
export function checkMarkdownLimits(body: Body): void {
  const { text } = body;
  const lineAt = lineFinder(body);
  let nesting = new InlineNesting();
  let [marks, openLinks, htmlDepth, sections, isHtml] = [0, 0, 0, 0, false];

  const checkDepth = (depth: number, offset: number): void => {
    if (depth <= MAX_MARKDOWN_DEPTH) return;
    throw overLimit(`the Markdown is nested deeper than the limit of ${MAX_MARKDOWN_DEPTH} levels`, lineAt(offset));
  };
  const count = (offset: number): void => {
    if (++marks <= MAX_PARAGRAPH_MARKS) return;
    const message = `a paragraph is over the limit of ${MAX_PARAGRAPH_MARKS} lines and marks such as * and [`;
    throw overLimit(message, lineAt(offset), "Split it with blank lines, or put it in a code block.");
  };

  function onMark(mark: string, offset: number): void {
    const sign = mark.charAt(0);
    if (sign === "<" && mark.length > 1) {
      const step = mark[1] === "/" ? -1 : 1;
      if (IS_SECTION.test(mark)) sections = Math.max(sections + step, 0);
      else htmlDepth = Math.max(htmlDepth + step, 0);
    }
    if (htmlDepth > MAX_HTML_DEPTH || sections > MAX_OPEN_SECTIONS) {
      const fix = "Look for tags that are opened and never closed.";
      throw overLimit(`the HTML is nested deeper than the limit of ${MAX_HTML_DEPTH} levels`, lineAt(offset), fix);
    }
    if (isHtml) return;
    if (mark.length === MAX_WORD_LENGTH && !mark.includes(":")) {
      throw overLimit(
        `a word is over the limit of ${MAX_WORD_LENGTH} characters`,
        lineAt(offset),
        "Put it in a code block.",
      );
    }
    if (sign === ")") openLinks = 0;
    else count(offset);
    if (text.startsWith("](", offset) && ++openLinks > MAX_OPEN_LINKS) {
      const message = `a paragraph is over the limit of ${MAX_OPEN_LINKS} links that are never closed`;
      throw overLimit(message, lineAt(offset), "Put it in a code block.");
    }
    if (sign === "[") nesting.open("[", 1);
    else if (sign === "]") checkDepth(nesting.close("[", 1), offset);
    else if ("*_~".includes(sign)) {
      const depth = /\S/.test(text.charAt(offset - 1)) ? nesting.close(sign, mark.length) : 0;
      checkDepth(depth, offset);
      if (!depth && /\S/.test(text.charAt(offset + mark.length))) nesting.open(sign, mark.length);
    }
  }

  scanProse(text, {
    pattern: text.length < MAX_WORD_LENGTH ? MARKS : `${MARKS}|${LONG_WORD}`,
    onMatch: ({ 0: mark, index }) => void onMark(mark, index),
    onLine: ({ depth, textStart, continuesParagraph }) => {
      checkDepth(depth, textStart);
      if (!continuesParagraph) isHtml = /^<(\/?[a-z][\w-]*[\s>]|!--)/i.test(text.slice(textStart, textStart + 30));
      if (!continuesParagraph || text[textStart] === "|") [nesting, marks, openLinks] = [new InlineNesting(), 0, 0];
      else if (!isHtml) count(textStart);
    },
  });
  checkMemory(text);
}
