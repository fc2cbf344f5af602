// German and Dutch join words with no space, and Pagefind matches only the start of a word. With no dictionary to say
// where the parts meet, a long word is also indexed from each place where one could start.

const COMPOUNDING = /^(?:de|nl)(?:-|$)/i;
const LONG_WORD = /\p{sc=Latin}{7,}/gu;
/** Anything longer is no word, and its tails would swell the index. */
const LONGEST = 64;
const VOWEL = "[aeiouyäöü]";
/** The consonants that can start a word. */
const ONSET = "(?:sch[lmnrw]?|s[pt][lr]?|s[lmn]|pf[lr]?|[bfgkpv][lr]|[dtw]r|[dtz]w|kn|qu|[b-df-hj-np-tvwz])";
/** After a consonant, "e" and "i" start an ending far more often than a word. */
const FIRST_VOWEL = `(?<!${VOWEL})(?:[aouäöü]|e[iu]|ij)`;
const PART_START = new RegExp(`(?<=${VOWEL}.*)(?<=.{3})(?=.{3})(?=${ONSET}${VOWEL}|${FIRST_VOWEL})`, "gu");
const ENDING = /^(?:.e[mnrs]|.?(?:ung|isch)|[hk]ei[td]|lich|lijk)(?:e[mnrs]?|s)?$/u;

export const hasCompounds = (lang: string): boolean => COMPOUNDING.test(lang);

/** The tails of a word that may be words themselves: "baum", among others, for "Apfelbaum". */
export function laterParts(word: string): string[] {
  return (word.toLowerCase().match(LONG_WORD) ?? [])
    .filter((letters) => letters.length <= LONGEST)
    .flatMap((letters) => Array.from(letters.matchAll(PART_START), ({ index }) => letters.slice(index)))
    .filter((tail) => !ENDING.test(tail));
}
