import { Unreadable, type Warn } from "../unreadable.js";
import { parseFrontMatter } from "./parse.js";
import type { FrontMatter } from "./parsed.js";
import { splitFrontMatter } from "./split.js";

const LINES_SEARCHED = 10;
const USUAL_KEY = /^(title|date|draft|published)$/i;

/** Front matter that something precedes, such as a comment. It counts as text, but may say that the post is a draft. */
export function findMisplaced(lines: string[], warn: Warn): FrontMatter | undefined {
  const at = lines.slice(0, LINES_SEARCHED).findIndex((line) => /^(---|\+\+\+)\s*$|^\s*(```|~~~)/.test(line));
  if (at < 0) return undefined;
  try {
    const found = parseFrontMatter(splitFrontMatter(lines.slice(at)).block, () => undefined);
    if (!Object.keys(found.values).some((key) => USUAL_KEY.test(key))) return undefined;
    const message = "this looks like front matter, but is read as text because it is not first in the file";
    warn({ kind: "misplaced-front-matter", line: at + 1, message, fix: "Move what stands before it to below it." });
    return found;
  } catch (error) {
    // Then it was a rule between two paragraphs.
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}
