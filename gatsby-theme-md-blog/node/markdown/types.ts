import type { Root as HtmlTree } from "hast";
import type { Root as MarkdownTree } from "mdast";
import type { Entry } from "../content/entry.js";
import type { Strings } from "../locales/strings.js";
import type { Settings } from "../options/settings.js";
import type { Problem, Report } from "../problems/problem.js";
import type { Origin } from "../references/places.js";
import type { Resolution, Usage } from "../references/types.js";
import type { Heading, Image } from "../schema/results.js";

/** A path or URL in a body. */
export interface Reference {
  /** The path or URL, in the form that the resolver takes. */
  value: string;
  usage: Usage;
  /** Counted from the top of the file, front matter included. */
  line: number;
  /** Text that is a reference only if the file exists, as `![a](my pic.png)`. At most a hint. */
  tentative?: boolean;
  /** Its hash may name a heading by its words, as a wikilink does. */
  isEmbed?: boolean;
}

/** A guess, from the text alone, that the page is not what the writer meant. `settleHints` drops the wrong ones. */
export interface MarkupHint {
  kind: string;
  /** Counted from the top of the file. */
  line: number;
  message: string;
  fix: string;
  /** Text that is on the page for as long as the hint holds. */
  shown?: string;
  /** A path with a space, which is a link after all if it leads to a file. */
  path?: string;
}

/** What the code of an MDX post takes from outside it, each thing with the line of its first use. */
export type CodeNeeds = Record<"imports" | "components", { name: string; bodyLine: number }[]>;

export interface FoundCode {
  missingImports: string[];
  unknownComponents: string[];
  /** The elements, such as `h2`, for which the site has components of its own. */
  replacedTags: string[];
}

/** What a body says, found with no Gatsby, no disk and no user plugin. Plain JSON. */
export interface CollectedReferences {
  references: Reference[];
  /** Every id and anchor name that the page's body will have. */
  ids: string[];
  code?: CodeNeeds;
  headings: Rendered["headings"];
  problems: Problem[];
  hints: MarkupHint[];
}

/** All that rendering one entry may ask about files, posts and URLs. The answers decide when it is rendered again. */
export interface RenderHost {
  /** The `link` step reports a broken reference, at `bodyLine`, so a caller need not. */
  resolve(reference: string, usage: Usage, bodyLine?: number, embedded?: Origin): Resolution;
  /** Another entry, if it has a page. */
  entryAt(file: string): Entry | undefined;
  /** The id of the heading that a wikilink names in an entry. */
  headingId(file: string, heading: string): Promise<string | undefined>;
  /** A file with the picture that a `data:` URL holds. */
  saveDataUrl(url: string): string | undefined;
  /** Publishes a file as it is, and gives its encoded URL with the prefix. */
  publishFile(file: string): Promise<string>;
  /** The size of an image as shown, after EXIF rotation. Nothing for a corrupt file. */
  imageSize(file: string): Promise<{ width: number; height: number; hasDarkInk?: boolean } | undefined>;
  /**
   * Publishes an image for showing at up to `width` CSS pixels (default: `images.maxWidth`). An SVG or GIF comes back
   * with no `srcSet`. `width` and `height` are the file's own, scaled down to that width. Nothing for a corrupt file.
   */
  publishImage(file: string, width?: number): Promise<Image | undefined>;
  /** Publishes an image in one file of that width, and gives its URL. */
  publishLarge(file: string, width: number): Promise<string | undefined>;
  /** The body of a URL. Nothing if it cannot be had, or `remoteFiles` is off; the host reports why. */
  fetchText(url: string, line?: number): Promise<string | undefined>;
  /** Which of the imports and components of an MDX post exist. The `link` step warns of the others. */
  findCode(needs: CodeNeeds): Promise<FoundCode>;
  /** For what only rendering can find, such as a plugin that throws. */
  report: Report;
}

export interface RenderContext {
  entry: Entry;
  settings: Settings;
  /** In the entry's language. */
  strings: Strings;
  host: RenderHost;
}

// A step returns `undefined` and not `void`, which would let an async function pass where nothing awaits it.

/** One job on the Markdown tree. */
export type MarkdownStep = (tree: MarkdownTree, context: RenderContext) => undefined;

/** One job on the HTML tree, in which raw HTML has become elements like any other. */
export type HtmlStep = (tree: HtmlTree, context: RenderContext) => undefined;

/** A job that waits, as for a file or a user's plugin. Of the lists in chain.ts, only `finishingSteps` takes one. */
export type AsyncStep<Tree = HtmlTree> = (tree: Tree, context: RenderContext) => Promise<void>;

/**
 * Takes a body through the user's gatsby-remark-* plugins. Those may change the source before it is parsed, so
 * `firstSteps` is called from within, on the tree that they will get.
 */
export type ApplyGatsbyPlugins = (
  tree: MarkdownTree,
  context: RenderContext,
  firstSteps: MarkdownStep,
) => Promise<MarkdownTree>;

/** A finished body. Plain JSON. */
export interface Rendered {
  html: string;
  /** Every heading, in order, with no nesting. */
  headings: Omit<Heading, "children">[];
  /** The text before the separator, else the opening text: the summary of an entry that gives none. */
  opening: string;
  timeToRead: number;
  hasMath: boolean;
  /** The JavaScript that draws an MDX post, if it needs React. `html` is then its text alone. */
  module?: string;
}
