import type { TagInText } from "../dialect.js";
import { scanWords } from "./words.js";

const NAME = /[\p{L}\p{M}\p{N}\p{Extended_Pictographic}_/-]+/uy;

/** Each `#tag`. A number is none, and neither is a word in a link's text. */
export function findTags(text: string): TagInText[] {
  const tags: TagInText[] = [];
  scanWords(text, {
    pattern: String.raw`(?<!\S)#(?![\s#])|\[(?!\[)[^[\]\n]{1,500}(?=\][([])`,
    onMatch({ 0: sign, index }) {
      NAME.lastIndex = index + 1;
      const name = sign === "#" ? NAME.exec(text)?.[0] : undefined;
      if (name && /[^\d_/-]/.test(name)) tags.push({ name, start: index, end: NAME.lastIndex });
      return undefined;
    },
  });
  return tags;
}
