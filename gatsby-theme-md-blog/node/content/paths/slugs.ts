import { createHash } from "node:crypto";

// Windows forbids most of these in a file's name, Gatsby's router reads `:` and `*`, and a URL `?`, `#` and `%`.
const UNSAFE = /[<>:"/\\|?*#%\p{Cc}]+/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;
// File systems allow 255 bytes; a suffix and an extension may follow.
const MAX_BYTES = 230;

function shortened(segment: string): string {
  if (Buffer.byteLength(segment) <= MAX_BYTES) return segment;
  const start = Buffer.from(segment)
    .toString("utf8", 0, MAX_BYTES - 9)
    .replace(/\ufffd+$/, "");
  return `${start}-${createHash("sha256").update(segment).digest("hex").slice(0, 8)}`;
}

/** A part of a path, changed only as far as every system and host needs. */
export function safeSegment(text: string): string {
  const pieces = text.toWellFormed().normalize("NFC").split(UNSAFE).filter(Boolean);
  return shortened(
    pieces
      .join("-")
      .replace(/(?<![. ])[. ]+$/, "")
      .replace(WINDOWS_DEVICE, "$1_"),
  );
}

/** A name as a slug, in its own case and with its punctuation: `My Trip (2)` gives `My-Trip-(2)`. */
export function casedSlug(name: string): string {
  return safeSegment(name.split(UNSAFE).join(" ").trim().replace(/\s+/g, "-").replace(/^\.+/, ""));
}

function joinWords(text: string, word: RegExp): string {
  return safeSegment(text.toLowerCase().normalize("NFC").replace(/['’]/g, "").match(word)?.join("-") ?? "");
}

/** `What's new in Vue 3.0?` gives `whats-new-in-vue-3.0`. Letters of any script stay. */
export function slugify(name: string): string {
  return joinWords(name, /[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_]|\.(?=[\p{L}\p{N}]))*/gu);
}

/** Spells out the signs that tell `C`, `C#` and `C++` apart. A name with no letters gives its code points. */
export function termSlug(name: string): string {
  const spelled = name
    .replace(/(?<=\p{L})#/gu, " sharp ")
    .replaceAll("+", " plus ")
    .replace(/^\.(?=\p{L})/u, "dot ");
  const codePoints = (): string => [...name].map((sign) => `u${sign.codePointAt(0)?.toString(16)}`).join("-");
  return joinWords(spelled, /[\p{L}\p{N}][\p{L}\p{M}\p{N}_]*/gu) || safeSegment(codePoints());
}
