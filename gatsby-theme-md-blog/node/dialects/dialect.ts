import type { Element } from "hast";
import type { DateTime } from "luxon";
import type { Nodes } from "mdast";
import type { Problem } from "../problems/problem.js";
import type { TermKind } from "../urls/theme-paths.js";
import type { Data } from "./data.js";
import type { PairEmphasis } from "./emphasis.js";
import type { Punctuate } from "./punctuation.js";
import type { Syntax } from "./tags/syntax.js";
import type { Body } from "../scanning/body.js";

/** The old site's settings, in its generator's own words. None if the `dialect` option is only a name. */
export type OldConfig = Data | undefined;

/** A folder that has an `_index.md`. */
export interface FolderIndex {
  /** From the content folder, with forward slashes. Empty for that folder itself. */
  folder: string;
  frontMatter: Data;
}

export interface OldFile {
  kind: "post" | "page";
  /** From its content folder, with forward slashes. */
  relative: string;
  /** Those above it, the outermost first. */
  indexes: FolderIndex[];
}

export interface OldPost extends OldFile {
  /** As `Dialect.frontMatter` left it. Numbers and booleans are the text that was typed. */
  frontMatter: Data;
  title: string;
  /** In the zone in which its day is shown. */
  date?: DateTime;
  lang?: string;
}

/** Paths are not percent-encoded. */
export interface OldUrl {
  /** The one that the post spells out, from the site's root. */
  own?: string;
  /** The one that the old config gives it, under `basePath` and the prefix of its language. */
  configured?: string;
  /** What `:slug`, `:title` and the other parts of the `permalink` option stand for. */
  parts: Record<string, string>;
}

export interface Rewriting {
  file: OldFile;
  frontMatter: Data;
  /** The `markdown.variables` option. */
  variables: Record<string, string>;
  /** Turns template tags into Markdown. A rewrite calls it once. */
  translateTags: (body: Body) => Body;
  report: (finding: Omit<Problem, "file">) => void;
}

/** A tag in a body, and the offsets of its markup. */
export interface TagInText {
  name: string;
  start: number;
  end: number;
}

export interface ListedPost {
  kind: "post" | "page";
  relative: string;
  /** The folders above it that have an `_index.md`, if the dialect `readsFolderIndexes`. */
  indexedFolders?: string[];
  /** `yyyy-MM-dd`. */
  day?: string;
  terms: Record<TermKind, string[]>;
  /** As typed. */
  frontMatter: Data;
}

export interface OldFeed {
  path: string;
  format: "rss" | "atom";
  /** The id that a post had in it, by which a feed reader knows that it has seen the post. Default: its URL. */
  idOf?: (url: string, post: ListedPost) => string;
}

/** A list of posts on the old site. Paths start after `basePath` and the prefix of the language. */
export interface OldList {
  /** The paths of its pages, in order. */
  pages: string[];
  /** Other paths of its first page. */
  aliases?: string[];
  feeds?: OldFeed[];
  posts: ListedPost[];
  /** The theme's list that takes its place. */
  becomes: "home" | "archive" | "tags" | "categories" | { kind: TermKind; name: string };
}

/**
 * A generator's rules, where they differ from the theme's. A rule that is left out stays the theme's.
 * The rest of the theme asks these questions, and never which generator it is.
 */
export interface Dialect {
  /** Whether a file is not read at all. `others` are the `relative` paths of all Markdown files of its folder of content. */
  skips?: (relative: string, others: Set<string>) => boolean;
  /** The folders that are not read, for a folder of content. All are absolute. */
  skipsFolders?: (contentFolder: string) => string[];
  /** Why a file that is read is not published, and what to do about it. */
  holdsBack?: (file: OldFile) => { message: string; fix: string } | undefined;
  /** Whether `OldFile.indexes` is needed. */
  readsFolderIndexes?: boolean;
  /** The front matter as the generator understood it, in keys that the theme knows. `source` is its text. */
  frontMatter?: (written: Data, file: OldFile, source: string) => Data;
  /** Shows a date that has an offset on the day that it was in the site's zone. */
  daysInSiteZone?: boolean;
  /** A post with no date gets no warning. */
  allowsNoDate?: boolean;
  url?: (post: OldPost) => OldUrl;
  /** An old URL of the page at `path`, from the site's root. */
  alias?: (written: string, path: string) => string;
  /** `aliases` holds names for wikilinks, so an old URL goes in `redirect_from`. */
  aliasesAreNames?: boolean;

  /** A vertical tab stays in a body. Writers part `{{` from `<` with one, so that the two start no tag. */
  keepsVerticalTabs?: boolean;
  /** The ways to write a template tag. */
  tags?: Syntax[];
  /** Rewrites a body into Markdown that the theme reads as the generator read the original. */
  rewrite?: (body: Body, rewriting: Rewriting) => Body;
  /** The same for an MDX post, which has no template tags. */
  rewriteMdx?: (body: Body, report: Rewriting["report"]) => Body;
  /** Changes a parsed node to what the generator made of it. `written` gives its source. */
  adjust?: (node: Nodes, written: () => string) => void;
  /** The tags that a body gives its post. */
  tagsInText?: (text: string) => TagInText[];

  /** The default of `markdown.smartPunctuation`. */
  smartPunctuation?: boolean;
  /** The generator's choice of marks, for one post. It holds unless `markdown.smartPunctuation` is set. */
  punctuation?: () => Punctuate;
  /** Finds the marks for `punctuation`, if they are not the theme's. */
  punctuationMarks?: RegExp;
  /** The default of `markdown.breaks`. */
  breaks?: boolean;
  /** A newline is a break in a heading too, and a second break after a `<br>`. */
  breaksEverywhere?: boolean;
  /** `false` leaves a bare URL as text. */
  bareLinks?: boolean;
  /** The characters of a text after which a bare URL is a link. */
  bareLinksAfter?: RegExp;
  /** Finds the names with no `http://` that are links. It is global. */
  bareDomains?: RegExp;
  /** The start of a bare URL that is a link. Empty if none of it is. */
  linkedPart?: (address: string) => string;
  /** `false` leaves `^[a note]` as text. */
  inlineNotes?: boolean;
  definitionLists?: boolean;
  /** A footnote is listed even if only a footnote calls it. */
  notesInNotes?: boolean;
  /** Which `*` and `_` make emphasis, if not by CommonMark's rule. */
  pairEmphasis?: PairEmphasis;
  /** An image's title is a tooltip, never a caption. */
  titlesAreTooltips?: boolean;
  /** `![a tram|200](tram.jpg)` is 200 pixels wide. */
  sizesInAltText?: boolean;
  /** `> [!recipe]` is a note, though no callout has that name. */
  anyCalloutName?: boolean;
  /** A `^word` that ends a block is its id even if no wikilink names it. */
  hidesBlockIds?: boolean;
  /** An ordinary link or image that leads nowhere is looked for by name, as a wikilink is. */
  linksByName?: boolean;
  /** The id of a heading that has none of its own, before any number is added. `typed` is from before typography. */
  headingId?: (text: string, heading: Element, typed: string) => string;
  /** The id of a heading when `repeats` earlier ones wanted the same. Default: `tea-1`, `tea-2`. */
  repeatedId?: (id: string, repeats: number) => string;

  /** The old site's lists and feeds of these posts, which are in one language and newest first. */
  lists?: (posts: ListedPost[], isMainLanguage: boolean) => OldList[];
}
