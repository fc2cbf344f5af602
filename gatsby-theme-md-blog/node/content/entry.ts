import type { Problem } from "../problems/problem.js";
import type { Json, Status } from "../schema/results.js";
import type { TermKind } from "../urls/theme-paths.js";

export interface EntryDate {
  /** ISO 8601, in UTC. */
  instant: string;
  /** `yyyy-MM-dd`: the day that is shown, and that goes into the URL. */
  day: string;
}

/** A path or URL in the front matter. */
export interface ImageField {
  reference: string;
  alt?: string;
  caption?: string;
  /** From a key that a site may use for something else. It gets no warning if it leads to no picture. */
  isGuess?: boolean;
  line: number;
}

/** The list above which an `_index.md` is shown. `name` is that of a term's folder. */
export type Introduced = { kind: "home" | "section" } | { kind: TermKind; name: string };

/** A post or a plain page, as understood from its file. */
export interface Entry {
  kind: "post" | "page";
  /** Absolute. */
  file: string;
  status: Status;
  title: string;
  /** Whether `title` only stands in for one: a note's opening words, or the name of an introduction's list. */
  isUntitled?: boolean;
  /** A key of the `sections` option. */
  section?: string;
  /** Makes a plain page an introduction. It has no page of its own, and its `path` is that of its list. */
  introduces?: Introduced;
  /** Its place in a section that is ordered by weight, the lowest first. */
  weight?: number;
  /** For a link post, the page that it is about. */
  externalUrl?: string;
  /** The entry's path in the site: see urls/paths.ts. */
  path: string;
  slug: string;
  /** Only what the front matter gives, as plain text. */
  summary?: string;
  date?: EntryDate;
  updated?: EntryDate;
  /** When a scheduled entry becomes public: its `date`, or a later `publishDate`. */
  due?: EntryDate;
  /** Names. One that is in the authors' file is spelled as there. */
  authors: string[];
  /** The keys of those who are in that file. */
  authorKeys?: string[];
  authorsLine?: number;
  /** Names, each in the spelling of its `Term`. */
  tags: string[];
  categories: string[];
  series?: string;
  /** A valid BCP 47 tag. */
  lang?: string;
  /** The key of `languages` under whose prefix it is. None for the site's `locale`, and for an unlisted language. */
  edition?: string;
  /** Its file's path in its content folder, without the language, `/index` or the extension. */
  sourceName?: string;
  translationKey?: string;
  /** Its rank among the posts that lead the home page, the highest first. */
  pinned?: number;
  /** The full URL at which it was first published. */
  canonical?: string;
  cover?: ImageField;
  socialImage?: ImageField;
  disqusId?: string;
  /** Old paths that redirect here. None of them is the path of a page of the theme's. */
  aliases: string[];
  /** The user's keys and values, as typed. */
  frontmatter: Record<string, Json>;
  /** Markdown with LF line ends, other generators' tags translated, and no heading that repeats the title. */
  body: string;
  /** The line of the file on which each line of `body` stands. */
  bodyLines: number[];
  /** As typed in `body`: the wikilinks that match something, and the `^id`s that name a block. */
  wikilinks?: string[];
}

/** For a post or page that has translations, all its versions, public or not, in the order of `languages`. */
export type Translations = Map<Entry, Entry[]>;

/** A tag, a category or a series. */
export interface Term {
  kind: TermKind;
  name: string;
  path: string;
  /** The paths that its other spellings would have, which redirect to it. */
  aliases: string[];
  /** As for an entry: each language has its own terms. */
  edition?: string;
  /** Its listed posts, newest first; oldest first in a series. Never empty. */
  posts: Entry[];
}

/** Someone whom the authors' file describes. */
export interface KnownAuthor {
  key: string;
  slug: string;
  name: string;
  /** By language tag. A bio that names no language is under the empty one. */
  bios: Record<string, string>;
  url?: string;
  avatar?: ImageField;
  social: { label: string; url: string }[];
}

/** Where an entry would be if no other stood in its way. */
export interface WantedPath {
  path: string;
  slug: string;
  /** The line of the key that spells out the URL or its slug. None if it comes from the file's name. */
  line?: number;
  /** For the plain page that takes the place of the home list. */
  isHome?: boolean;
}

export interface Alias {
  path: string;
  line: number;
}

/** An entry, and the URLs that its file asks for. */
export interface Claim {
  entry: Entry;
  wanted: WantedPath;
  aliases: Alias[];
}

export interface Content {
  /** What gets a page. Posts come newest first and undated last, then plain pages. */
  entries: Entry[];
  /** What was read but gets no page, such as a draft in a build. */
  withheld: Entry[];
  /** By name. Unlisted posts count toward none. */
  terms: Term[];
  translations: Translations;
  authors: KnownAuthor[];
  /** One for each of `entries` and `withheld`. */
  claims: Claim[];
  problems: Problem[];
}

/** The line of the file for a line of the body, both from 1. */
export function fileLine(entry: Pick<Entry, "bodyLines">, bodyLine: number): number {
  return entry.bodyLines[bodyLine - 1] ?? entry.bodyLines.at(-1) ?? 1;
}
