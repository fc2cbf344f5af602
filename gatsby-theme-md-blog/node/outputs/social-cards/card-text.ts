import type { Entry } from "../../content/entry.js";
import type { Settings } from "../../options/settings.js";
import { readSiteMetadata } from "../../options/site-metadata.js";
import type { Report } from "../../problems/problem.js";
import { lackedIn } from "../font.js";
import type { SiteFonts } from "../site-fonts.js";

/** More characters than a card has room for. */
const LONGEST_TEXT = 400;

const EMOJI_OR_INVISIBLE =
  /[\u2600-\u27bf\p{Extended_Pictographic}\p{Emoji_Modifier}\p{RI}\p{Cc}\p{Cf}]|\p{VS}|\u20e3/gu;

/** The fonts lack these, and a title that has one needs it. */
const KEY_NAMES: Record<string, string> = {
  "⌘": "Cmd",
  "⌥": "Option",
  "⇧": "Shift",
  "⌃": "Ctrl",
  "⏎": "Enter",
  "⌫": "Delete",
  "⎋": "Esc",
};

/** Fontsource's Noto Sans for each script. Kana and Hangul come before the Han characters that they stand among. */
const PACKAGES: [RegExp, string][] = [
  [/[\p{sc=Hiragana}\p{sc=Katakana}]/u, "jp"],
  [/\p{sc=Hangul}/u, "kr"],
  [/\p{sc=Han}/u, "sc"],
  [/\p{sc=Arabic}/u, "arabic"],
  [/\p{sc=Hebrew}/u, "hebrew"],
];

/** U+200C stays in Persian, where it keeps two letters from joining. */
const isSpelling = (sign: string, at: number, text: string): boolean =>
  /[©®™]/.test(sign) || (sign === "\u200c" && /\p{scx=Arabic}/u.test(text.charAt(at - 1)));

/** The text without its emoji, and without the symbols that `canDraw` refuses. */
function wordsOf(text: string, canDraw: (sign: string) => boolean): string {
  function spellSymbol(sign: string, at: number, whole: string): string {
    const key = KEY_NAMES[sign];
    const next = whole.charAt(at + 1);
    if (key) return KEY_NAMES[next] || /[\p{L}\p{N}]/u.test(next) ? `${key}+` : key;
    if (sign === "≠") return "!=";
    return canDraw(sign) ? sign : " ";
  }
  const words = text
    .normalize("NFC")
    .replace(/\s+/g, " ")
    .replace(/[\u2010\u2011]/g, "-")
    .replace(/[→⇒⟶➔➜➡]/g, "›")
    .replace(/[←⇐⟵]/g, "‹")
    .replace(EMOJI_OR_INVISIBLE, (sign, at: number, whole: string) => (isSpelling(sign, at, whole) ? sign : ""))
    .replace(/\p{S}/gu, spellSymbol)
    .replace(/ {2,}/g, " ")
    .trim();
  return [...words].slice(0, LONGEST_TEXT).join("");
}

const isBundled = (text: string): boolean => lackedIn(text).length === 0;

/** The text as a card shows it, or nothing if the fonts lack one of its letters. */
export function drawable(text: string, fonts: SiteFonts): string {
  // A symbol alone does not call on the site's fonts, so that adding one changes no card that was whole.
  const plain = wordsOf(text, isBundled);
  if (isBundled(plain)) return plain;
  const canDraw = (part: string): boolean => fonts.filesFor(part, 600) !== undefined;
  const words = wordsOf(text, canDraw);
  return canDraw(words) ? words : "";
}

/** Gives one hint for all the titles that get no card for want of a font. `fonts: []` says that none is wanted. */
export function hintAtFonts(entries: Entry[], settings: Settings, fonts: SiteFonts, report: Report): void {
  if (!settings.socialCards || settings.socialCards.fonts?.length === 0) return;
  const titled: { title: string; file?: string }[] = [
    ...entries.filter(({ cover, socialImage }) => !cover && !socialImage),
    { title: readSiteMetadata(settings.siteMetadata).title },
  ];
  const lacking = titled.filter(({ title }) => !drawable(title, fonts) && wordsOf(title, isBundled));
  const [first] = lacking;
  if (!first) return;
  const scripts = new Set(lacking.flatMap(({ title }) => PACKAGES.find(([script]) => script.test(title))?.[1] ?? []));
  // A Japanese title may have no kana.
  if (scripts.has("jp")) scripts.delete("sc");
  const given = settings.socialCards.fonts ?? [];
  const names = [...scripts].map((id) => `@fontsource/noto-sans-${id}`).filter((name) => !given.includes(name));
  const others = lacking.length > 1 ? `, or of ${lacking.length - 1} more` : "";
  report({
    severity: "hint",
    kind: "card-font",
    file: first.file,
    message: `social cards have no font for the letters of the title "${first.title}"${others}`,
    fix: names.length
      ? `Install ${names.join(" and ")}, and list ${names.length > 1 ? "them" : "it"} in socialCards.fonts.`
      : "List a font file or a Fontsource package that has them in socialCards.fonts.",
  });
}
