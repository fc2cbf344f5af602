/** Opening and closing marks: for `"`, then for `'`. */
export type QuoteMarks = readonly [string, string, string, string];

const ENGLISH: QuoteMarks = ["“", "”", "‘", "’"];

const LANGUAGES: [string, QuoteMarks][] = [
  ["de cs sk sl is lt et bg", ["„", "“", "‚", "‘"]],
  ["de-ch de-li fr-ch it-ch", ["«", "»", "‹", "›"]],
  // With a narrow space that never breaks.
  ["fr", ["«\u202F", "\u202F»", "“", "”"]],
  ["es it ca el pt-pt", ["«", "»", "“", "”"]],
  ["ru uk be", ["«", "»", "„", "“"]],
  ["no nb nn", ["«", "»", "‘", "’"]],
  ["ar fa", ["«", "»", "‹", "›"]],
  ["pl ro", ["„", "”", "«", "»"]],
  ["hu", ["„", "”", "»", "«"]],
  ["hr sr", ["„", "“", "‘", "’"]],
  ["sv fi he", ["”", "”", "’", "’"]],
  ["ja zh-hant zh-tw zh-hk zh-mo", ["「", "」", "『", "』"]],
];

const BY_LANGUAGE = new Map(LANGUAGES.flatMap(([tags, marks]) => tags.split(" ").map((tag) => [tag, marks] as const)));

export function quoteMarksFor(language: string): QuoteMarks {
  const [base = "", variant] = language.toLowerCase().split(/[-_]/);
  return BY_LANGUAGE.get(`${base}-${variant}`) ?? BY_LANGUAGE.get(base) ?? ENGLISH;
}
