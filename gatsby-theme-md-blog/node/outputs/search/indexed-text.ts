// Pagefind shows the same text that it indexes, and the theme must index "coeur" but show "cœur". So such a word is
// handed over as its forms, with its spelling coded in punctuation, which Pagefind skips. Afterwards the spelling is put back.
import { formsOf, JOINED, UNSPACED, wordsOf } from "./client/words.js";
import { laterParts } from "./compounds.js";

const HEX_SIGNS = "!#$%*+,-./:;=?@^";
const CODED = /\{~\|([!#$%*+,\-./:;=?@^]*)~\S*?\|~[)}]/g;
const MARKUP_OR_TEXT = /<[a-z!/](?:"[^"]*"|[^">])*>|&#?\w+;|([^\s\x85<&]+)/gi;
/** Most words are ASCII with none of the signs that `formsOf` reads, and go to Pagefind as they are. */
const MAY_CHANGE = /[^ -~]|['+#]|\.net/i;

/** Text that a hit shows as `spelling`, and that is found by `forms`. Pagefind puts hyphened words at one place. */
export function coded(spelling: string, forms: string[] = []): string {
  const code = Buffer.from(spelling)
    .toString("hex")
    .replace(/./g, (digit) => HEX_SIGNS.charAt(parseInt(digit, 16)));
  // Pagefind ends a block with a full stop if its last character is a letter or ")".
  const end = /[\p{L}\p{M}\p{N}+#)]$/u.test(spelling) ? ")" : "}";
  return `{~|${code}~${forms.join("-").replace(/\s/g, "")}|~${end}`;
}

function indexedWords(text: string, touchesBefore: boolean, touchesAfter: boolean, compounds: boolean): string {
  // To Pagefind, a zero-width space in a hit's text means that no other space divides its words.
  const words = wordsOf(text.replaceAll("\u200b", ""));
  // A tag does not end a word, but in these scripts the next word would follow with no space.
  const before = touchesBefore && text.search(UNSPACED) === 0;
  const after = touchesAfter && text.slice(-1).search(UNSPACED) === 0;
  const indexed = words.map((word, at) => {
    const spelling = (before && !at ? JOINED : "") + word + (after || at < words.length - 1 ? JOINED : "");
    const forms = formsOf(word);
    if (compounds) forms.push(...laterParts(forms[0]));
    return forms.join() === spelling ? spelling : coded(spelling, forms);
  });
  return (before ? " " : "") + indexed.join(" ") + (after ? " " : "");
}

/** HTML with each word in the forms by which it is found. It is not parsed, which would take longer than indexing it. */
export function indexedHtml(html: string, compounds = false): string {
  return html.replace(MARKUP_OR_TEXT, (all, text: string | undefined, at: number) => {
    if (!text || !(compounds || MAY_CHANGE.test(text))) return all;
    const [before, after] = [html.slice(Math.max(0, at - 8), at), html.slice(at + all.length, at + all.length + 8)];
    return indexedWords(
      text,
      /(<\/(a|span|code)>|">|;)$/.test(before),
      /^(<\/?(a|span|code)\b|&)/.test(after),
      compounds,
    );
  });
}

/** Undoes `coded`. */
export function restoreSpelling(text: string): string {
  return text.replace(CODED, (_, code: string) =>
    Buffer.from(Array.from(code, (sign) => HEX_SIGNS.indexOf(sign).toString(16)).join(""), "hex").toString(),
  );
}
