import type { ShortcodePost } from "../../options/shortcode-options.js";
import type { Problem } from "../../problems/problem.js";
import type { LineStart } from "../../scanning/code-blocks.js";
import type { Search } from "../../scanning/search.js";
import type { Edit } from "./edits.js";

/** A place in the prose at which a tag may begin. */
export interface Place {
  text: string;
  start: number;
  line: LineStart;
  search: Search;
  /** The site's address, where a post prints it. */
  siteUrl: string;
  post: ShortcodePost;
  /** Translates the tags in the text that a pair of tags holds. */
  translateInner: (text: string) => string;
  report: (finding: Omit<Problem, "file" | "line">) => void;
  /** Notes a tag that is dropped because nothing translates it. */
  onUnknown: (name: string, isMisused: boolean) => void;
}

/** Reads one way of writing tags: gives the edits for the tag at a place and where it ends, if one is there. */
export type Syntax = (place: Place) => { edits: Edit[]; end: number } | undefined;

const MAX_TAG_LENGTH = 4000;

/** Matches a pattern that begins with `^` at a place. */
export function matchHere({ text, start }: Place, pattern: RegExp): RegExpExecArray | undefined {
  return pattern.exec(text.slice(start, start + MAX_TAG_LENGTH)) ?? undefined;
}

/** The last of what precedes a place on its line. */
export function textBefore({ text, start, line }: Place): string {
  return text.slice(Math.max(line.textStart, start - 200), start);
}
