// What a word is to search. The build and the browser both run this file, so a post and a query cannot drift apart.

/** The scripts that put no spaces between words. */
export const UNSPACED = /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]+/gu;
/** A dash or the like, which Pagefind would take for a part of the words around it. */
const DIVIDER = /(?![!-~’·‐‑׳״])\p{P}/gu;
const SIGNED_NAME = /(?<=\p{L})\+\+|(?<=(?<![\p{L}\p{N}])\p{L})[#♯+](?![\p{L}\p{N}])|^\W*\.(?=net\b)/giu;
const SIGNS: Record<string, string> = { "++": "plusplus", "+": "plus", "#": "sharp", "♯": "sharp" };
/** Letters that Unicode does not take apart into a plain one and an accent, and that people type in another way. */
const PLAIN_LETTERS: Record<string, string> = {
  ...{ œ: "oe", æ: "ae", ß: "ss", þ: "th", ł: "l", ø: "o", đ: "d", ð: "d", ħ: "h", ı: "i", ς: "σ" },
  ...{ ى: "ي", ی: "ي", ک: "ك", ٱ: "ا", "’": "'", ʼ: "'" },
};
/** Soft hyphens and other unseen characters, and the vowel signs that Arabic and Hebrew mostly leave out. */
const OPTIONAL = /(?!\u200d)\p{Cf}|\u0640|[\u064b-\u0652]|(?=\p{M})\p{sc=Hebr}/gu;
/** As in French l'eau and qu'il, and Italian dell'arte. */
const ELIDED = /(?<!\p{L})(?:[cdjlmnst]|\p{L}{0,5}qu|\p{L}{1,3}ll|un|quest)'(?=[aeiouhyà-öù-ü\d])/giu;
const ARABIC_ARTICLE = /^[وف]?(?:[بك]?ال|لل)(?=\p{L}{3})/u;
/** Words such as "and", "in" and "the", which Arabic and Hebrew write as the start of the next word. */
const ATTACHED = /^(?:ال(?=\p{L}{2})|[وفبكلובהכלמש](?=\p{L}{3}))/u;
const MOST_ATTACHED = 3;

let segmenter: Intl.Segmenter | undefined;

function segmented(run: string): string {
  segmenter ??= new Intl.Segmenter("en", { granularity: "word" });
  return ` ${Array.from(segmenter.segment(run), ({ segment }) => segment).join(" ")} `;
}

export const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, "");

/** Cuts text that has no spaces into words. Punctuation stays with a word, so that they join up to the text again. */
export function wordsOf(text: string): string[] {
  const words: string[] = [];
  for (const part of text.replace(UNSPACED, segmented).replace(DIVIDER, "$& ").split(" ")) {
    const last = words.at(-1);
    if (last === undefined || (lettersOf(part) && lettersOf(last))) words.push(part);
    else words[words.length - 1] += part;
  }
  return words;
}

/** The spellings by which a word of a post is found. A word of a query asks for the first. */
export function formsOf(word: string): [string, ...string[]] {
  const plain = word
    .replace(/[\p{L}\p{M}\p{Nd}＋＃]+/gu, (letters) => letters.normalize("NFKC"))
    .replace(OPTIONAL, "")
    .replace(/[^ -~]/gu, (letter) => PLAIN_LETTERS[letter.toLowerCase()] ?? letter)
    .replace(/(?![!-~])\p{P}/gu, "-")
    .replace(ELIDED, "")
    .replace(SIGNED_NAME, (sign) => SIGNS[sign] ?? "dot");
  let rest = plain.replace(/^\p{P}+/u, "");
  const first = ARABIC_ARTICLE.test(rest) ? rest.replace(ARABIC_ARTICLE, "") : plain;
  // Pagefind matches the start of a word, so the tails of a compound make it match anywhere: 学生 in 大学生.
  const others = Array.from(rest.matchAll(/(?<=.)\p{sc=Han}/gu), ({ index }) => rest.slice(index));
  for (let cuts = 0; first === plain && cuts < MOST_ATTACHED && ATTACHED.test(rest); cuts++) {
    others.push((rest = rest.replace(ATTACHED, "")));
  }
  return [first, ...others];
}

/** In the text of a hit, this ends a word that has no space after it in the post. */
export const JOINED = "\u2060";
