/** The parts of `[[name#part|label]]`. */
export interface Wikilink {
  /** Empty for the post that holds the link. */
  name: string;
  /** A heading, or `^` and the id of a block. Empty for the whole post. */
  part: string;
  label: string;
  /** Whether it starts with `!`. */
  isEmbed: boolean;
  /** What the resolver takes: `[[name#part]]`. */
  reference: string;
}

const BRACKETS = String.raw`!?\[\[[^[\]\n]{1,500}\]\]`;
const INDEXING = String.raw`(?<=\w)\[\[\d+\]\]`;
const ORDINARY_TARGET = String.raw`\([^\s()]*(?: +["'].{0,500}?["'])?\)|\[[^[^]`;

/** Matches all that may be a wikilink, in code too. `m[[1]]` is none, and `[[1]](url)` is an ordinary link. */
export const WIKILINKS = new RegExp(`(?!${INDEXING})${BRACKETS}(?!${ORDINARY_TARGET})`, "g");

/** Matches all that may be a block's id: `^id` at the end of a line. */
export const BLOCK_IDS = /(?<=^|\s|\]\])\^[a-z\d-]+(?=[ \t]*$)/gim;

const WHOLE = new RegExp(`^${BRACKETS}$`);

export function parseWikilink(text: string): Wikilink | undefined {
  if (!WHOLE.test(text)) return undefined;
  const isEmbed = text.startsWith("!");
  // In a table, the bar has a backslash.
  const [target = "", ...labels] = text.slice(isEmbed ? 3 : 2, -2).split(/\\?\|/);
  if (!target.trim()) return undefined;
  const [name = "", ...parts] = target.split("#");
  return {
    name: name.trim(),
    part: parts.join("#").trim(),
    label: labels.join("|").trim(),
    isEmbed,
    reference: `[[${target.trim()}]]`,
  };
}
