import { nameToEmoji } from "gemoji";
import type { MarkdownStep } from "../types.js";
import { rewriteProse } from "./rewrite-prose.js";

const NAME = /:([\w+-]+):/g;
/** Names that touch no word, so that `10:100:20` and `std::link::open` stay. */
const NAMES = /(?<![a-z\d:])(?::[\w+-]+:)+(?![a-z\d:])/gi;

const toEmoji = (names: string): string =>
  names.replace(NAME, (typed, name: string) => (Object.hasOwn(nameToEmoji, name) && nameToEmoji[name]) || typed);

/** `:tada:`, by GitHub's names. */
export const replaceEmojiNames: MarkdownStep = (tree, { entry: { body }, settings }) => {
  if (settings.markdown.emoji && body.search(NAME) >= 0) rewriteProse(tree, body, NAMES, () => toEmoji);
};
