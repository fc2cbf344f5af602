import { dialectOf } from "../../dialects/index.js";
import type { Settings } from "../../options/settings.js";
import type { MarkdownStep } from "../types.js";
import { quoteMarksFor, type QuoteMarks } from "./quote-marks.js";
import { rewriteProse, type Replace } from "./rewrite-prose.js";

const MARKS = /["']|-{2,}|\.{3,}|<<|>>/g;
const APOSTROPHE = "’";
/** A letter of a script that puts spaces between words. */
const LETTER = /(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}])[\p{L}\p{M}\p{N}]/u;
const BEFORE_OPENING = /[\s\p{Ps}\p{Pd}/=¿¡]/u;
const AFTER_CLOSING = /[\s\p{Pe},;:!?，。、；：！？]/u;
/** `'90s`, `'tis`, `rock 'n' roll`. */
const ELISION = /^'(?:\d\d(?:s|(?![\w']))|(?:tis|twas|em|til|cause|bout)\b(?!')|n\b)/i;

function dashOrEllipsis(mark: string, before: string, after: string): string {
  if (mark === "...") return "…";
  const isOption = mark === "--" && /[\s("']/.test(before) && /[a-z]/.test(after);
  if (isOption || before === "<" || after === ">") return mark;
  return { "--": "–", "---": "—" }[mark] ?? mark;
}

function createReplacer([openDouble, closeDouble, openSingle, closeSingle]: QuoteMarks): Replace {
  const isOpen = { '"': false, "'": false };
  let lastOpening = -2;
  return (mark, block, at) => {
    const [before, after] = [block[at - 1] ?? " ", block[at + mark.length] ?? " "];
    if (mark !== '"' && mark !== "'") return dashOrEllipsis(mark, before, after);
    const followsWord = LETTER.test(before);
    if (mark === "'" && (followsWord ? LETTER.test(after) : ELISION.test(block.slice(at, at + 8)))) {
      return /\d/.test(before) && /\d/.test(after) ? mark : APOSTROPHE;
    }
    if (followsWord && !isOpen[mark]) {
      // Feet and inches.
      if (/\d/.test(before)) return mark;
      if (mark === "'") return APOSTROPHE;
    }
    const mayOpen = BEFORE_OPENING.test(before) || lastOpening === at - 1;
    const mayClose = AFTER_CLOSING.test(after);
    // Where the neighbours do not tell, as in Chinese, the marks take turns.
    const opens = mayOpen === mayClose || (mayOpen && /\S/.test(before)) ? !isOpen[mark] : mayOpen;
    isOpen[mark] = opens;
    if (opens) lastOpening = at;
    if (mark === "'") return opens ? openSingle : closeSingle;
    return opens ? openDouble : closeDouble;
  };
}

function hasOwnPlugin({ markdown: { plugins, remarkPlugins, rehypePlugins } }: Settings): boolean {
  const names = [
    ...plugins.map((plugin) => (typeof plugin === "string" ? plugin : plugin.resolve)),
    ...[...remarkPlugins, ...rehypePlugins].map((plugin) => (Array.isArray(plugin) ? plugin[0] : plugin).name),
  ];
  return names.some((name) => /smartypants|typograf/i.test(name));
}

/** Curly quotes in the post's language, dashes and ellipses. */
export const smartenPunctuation: MarkdownStep = (tree, { entry, settings }) => {
  const { smartPunctuation } = settings.markdown;
  const dialect = dialectOf(settings);
  if (!(smartPunctuation ?? dialect.smartPunctuation) || hasOwnPlugin(settings)) return;
  // The other generators write English quotes in every language.
  const marks = quoteMarksFor(smartPunctuation ? (entry.lang ?? settings.locale) : "en");
  const own = smartPunctuation ? undefined : dialect.punctuation?.();
  rewriteProse(
    tree,
    entry.body,
    (own && dialect.punctuationMarks) ?? MARKS,
    () => {
      const usual = createReplacer(marks);
      return own
        ? (mark, block, at, around) => own(mark, usual(mark, block, at, around), around(), { block, at })
        : usual;
    },
    Boolean(own),
  );
};
