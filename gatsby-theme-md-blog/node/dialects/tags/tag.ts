import type { ShortcodePost } from "../../options/shortcode-options.js";

/** One use of a template tag, as a translator sees it. */
export interface Tag {
  /** What follows the name, as typed. */
  source: string;
  /** Its arguments that have no name, without their quotes. */
  words: string[];
  /** Its `name=value` arguments. */
  named: Record<string, string | undefined>;
  post: ShortcodePost;
  /** Whether it stands among raw HTML, where Markdown is not read. */
  inHtml: boolean;
  /** Whether it is all that its line holds. */
  standsAlone: boolean;
  /** Takes the text up to the closing tag, which is then replaced as well. */
  takeContent: () => string | undefined;
  /** The same, without the `>` or indent of the quote or list item in which the tag stands. */
  takeBlock: () => string | undefined;
  /** The same, for text that may hold other tags, which are translated. */
  takeMarkdown: () => string | undefined;
}

/** What replaces a tag: text in its place, or a block that needs lines of its own. None if it is not understood. */
export type Translation = string | { block: string } | undefined;

export type Translators = Record<string, (tag: Tag) => Translation>;

const ARGUMENT = /(?:([\w-]+)\s*=\s*)?(?:"((?:[^"\\]|\\[^])*)"|'([^']*)'(?!\S)|`([^`]*)`|“([^”]*)”|(\S+))/g;

export function parseArguments(source: string): Pick<Tag, "source" | "words" | "named"> {
  const words: string[] = [];
  const named = new Map<string, string>();
  for (const [, name, quoted, ...others] of source.matchAll(ARGUMENT)) {
    const value = quoted?.replaceAll('\\"', '"') ?? others.find((other) => other !== undefined) ?? "";
    if (name) named.set(name, value);
    else words.push(value);
  }
  return { source, words, named: Object.fromEntries(named) };
}
