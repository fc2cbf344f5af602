import { Unreadable } from "./unreadable.js";

export const MAX_FILE_BYTES = 5 * 1024 * 1024;
export const MAX_FRONT_MATTER_BYTES = 256 * 1024;
export const MAX_FRONT_MATTER_DEPTH = 64;
// Pasted HTML nests far deeper than Markdown does. Browsers stop at 512.
export const MAX_HTML_DEPTH = 500;
export const MAX_PARAGRAPH_MARKS = 100_000;
export const MAX_OPEN_LINKS = 5000;
export const MAX_WORD_LENGTH = 20_000;

export function overLimit(message: string, line?: number, fix?: string): Unreadable {
  return new Unreadable({ kind: "over-limit", message, line, fix });
}

export function frontMatterTooDeep(line: number): Unreadable {
  return overLimit(`the front matter is nested deeper than the limit of ${MAX_FRONT_MATTER_DEPTH} levels`, line);
}
