import path from "node:path";
import { inPrivateBundle } from "../content/bundles.js";
import type { Content, Entry } from "../content/entry.js";
import { itemsOf, pick } from "../content/fields/lookup.js";
import { isMarkdownFile, withoutExtension } from "../fs/file-kinds.js";
import { inSite, withSlashes } from "../fs/folders.js";
import { lazily, memoized } from "../fs/memoize.js";
import type { Settings } from "../options/settings.js";
import { withoutDate } from "./places.js";
import { fold } from "./spellings.js";

/** A path as a wikilink may give it: `c`, `b/c`, `a/b/c`. */
function endingsOf(file: string): string[] {
  const parts = withSlashes(file).split("/");
  return parts.map((_, at) => parts.slice(at).join("/"));
}

const keyOf = (name: string): string => fold(name).replace(/[‘’]/g, "'").replace(/\s+/g, " ").trim();

/** `trip/index.md` is called `trip`, and `2020-01-02-tea.md` is also `tea`. */
function fileNamesOf({ file }: Entry): string[] {
  const stem = withoutExtension(withSlashes(file));
  const bare = stem.replace(/\/index$/i, "");
  return [...endingsOf(stem).filter((name) => !/^index$/i.test(name)), ...endingsOf(bare)];
}

const POST_NAMINGS: ((entry: Entry) => string[])[] = [
  fileNamesOf,
  // `tea.fr.md` is also `tea`.
  ({ sourceName, lang }) =>
    lang && sourceName ? [...endingsOf(sourceName), withoutDate(path.basename(sourceName))] : [],
  ({ title }) => [title],
  ({ frontmatter }) =>
    itemsOf(pick(frontmatter, ["aliases", "alias"]) ?? []).flatMap((alias) =>
      typeof alias === "string" || typeof alias === "number" ? String(alias) : [],
    ),
  (entry) => fileNamesOf(entry).slice(-1).map(withoutDate),
];

/** An introduction's title is that of its tag or section, which a post may have too. So only `notes/_index` finds it. */
const NAMINGS = POST_NAMINGS.map(
  (namesOf) => (entry: Entry) =>
    entry.introduces ? namesOf(entry).filter((name) => /\/_index/i.test(name)) : namesOf(entry),
);

/** Maps each name to the items that have it, the likeliest first: by the order of the namings, then the least deep. */
function indexByName<Item>(
  items: Item[],
  fileOf: (item: Item) => string,
  namings: ((item: Item) => string[])[],
): Map<string, Set<Item>> {
  const sorted = items
    .map((item) => ({ item, file: fileOf(item), depth: fileOf(item).split(path.sep).length }))
    .sort((a, b) => a.depth - b.depth || (a.file < b.file ? -1 : 1));
  const index = new Map<string, Set<Item>>();
  for (const namesOf of namings) {
    for (const { item } of sorted) {
      for (const name of namesOf(item)) memoized(index, keyOf(name), () => new Set()).add(item);
    }
  }
  return index;
}

/** Finds posts and files by name, in any folder. Each index is made on first use, so only wikilinks pay for it. */
export class WikilinkFinder {
  readonly #files: () => Map<string, Set<string>>;
  readonly #shown: () => Map<string, Set<Entry>>;
  readonly #withheld: () => Map<string, Set<Entry>>;
  readonly #inLanguage = new Map<string, Set<Entry>>();
  readonly #locale: string;

  constructor(content: Pick<Content, "entries" | "withheld">, files: string[], settings: Settings) {
    const { entries, withheld } = content;
    this.#files = lazily(() => {
      // A name must not bring up what was deleted into a `.trash`, or what belongs to a draft.
      const isPrivate = inPrivateBundle(content, settings);
      const open = files.filter((file) => !/(^|\/)\.[^./]/.test(inSite(file, settings)) && !isPrivate(file));
      return indexByName(open, (file) => file, [endingsOf]);
    });
    this.#shown = lazily(() => indexByName(entries, ({ file }) => file, NAMINGS));
    this.#withheld = lazily(() => indexByName(withheld, ({ file }) => file, NAMINGS));
    this.#locale = settings.locale;
  }

  files(name: string): ReadonlySet<string> {
    return this.#files().get(keyOf(name)) ?? new Set();
  }

  /** The entries of this name that have a page. Translations share a name, so those in `lang` hide the others. */
  shown(name: string, lang = this.#locale): ReadonlySet<Entry> {
    return memoized(this.#inLanguage, `${lang} ${keyOf(name)}`, () => {
      const all = [...this.#named(this.#shown(), name)];
      const alike = [lang, this.#locale].map((wanted) =>
        all.filter((entry) => (entry.lang ?? this.#locale) === wanted),
      );
      return new Set(alike.find((some) => some.length) ?? all);
    });
  }

  withheld(name: string): ReadonlySet<Entry> {
    return this.#named(this.#withheld(), name);
  }

  #named(index: Map<string, Set<Entry>>, name: string): Set<Entry> {
    const key = keyOf(name);
    return index.get(key) ?? (isMarkdownFile(key) ? index.get(withoutExtension(key)) : undefined) ?? new Set();
  }
}
