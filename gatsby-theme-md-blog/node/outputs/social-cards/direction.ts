import { createRequire } from "node:module";
import type { Bidi } from "bidi-js";
import { lazily } from "../../fs/memoize.js";

const bidi = lazily(() => (createRequire(import.meta.url)("bidi-js") as () => Bidi)());

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;

/** A part of a line that runs one way. Its text is in the order of reading. */
export interface Stretch {
  text: string;
  rtl: boolean;
}

/** By the first word, or else by most words: an Arabic title may well begin with a name such as Gatsby. */
export function isRightToLeft(text: string): boolean {
  const words = (text.match(/\p{L}[\p{L}\p{M}]*/gu) ?? []).map((word) => RIGHT_TO_LEFT.test(word));
  return words[0] === true || words.filter(Boolean).length > words.length / 2;
}

/** The stretches of a line from left to right, by Unicode's bidirectional algorithm, with brackets turned as it says. */
export function stretchesOf(line: string, rtl: boolean): Stretch[] {
  if (!rtl && !RIGHT_TO_LEFT.test(line)) return [{ text: line, rtl }];
  const embedding = bidi().getEmbeddingLevels(line, rtl ? "rtl" : "ltr");
  const stretches: Stretch[] = [];
  let current: Stretch | undefined;
  for (const at of bidi().getReorderedIndices(line, embedding)) {
    const isOdd = (embedding.levels[at] ?? 0) % 2 === 1;
    if (current?.rtl !== isOdd) stretches.push((current = { text: "", rtl: isOdd }));
    const unit = line.charAt(at);
    current.text = isOdd ? (bidi().getMirroredCharacter(unit) ?? unit) + current.text : current.text + unit;
  }
  return stretches;
}
