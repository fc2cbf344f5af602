import { z } from "zod";
import { dialect } from "./dialect-option.js";
import * as files from "./file-options.js";
import { languages } from "./language-options.js";
import * as links from "./link-options.js";
import { markdown } from "./markdown-options.js";
import { count, group, oneOrMore, text } from "./parts.js";
import { editUrl, share } from "./post-link-options.js";
import * as reader from "./reader-options.js";
import { listStyle, postParts, sections } from "./section-options.js";
import { head, newsletter } from "./service-options.js";
import { permalink, urlPath } from "./url-options.js";

export const DEFAULT_AUTHORS_PATH = "content/authors.yml";

function knownToIntl(format: (value: string) => unknown): (value: string) => boolean {
  return (value) => {
    try {
      return Boolean(format(value));
    } catch {
      return false;
    }
  };
}

export const optionsSchema = group({
  /** The blog's own title, in a larger site. Default: that of `siteMetadata`. */
  title: text.optional(),
  /** The blog's own description. Default: that of `siteMetadata`. */
  description: z.string().optional(),
  /** The path of the site's own layout component, inside which the theme's pages render. */
  layout: text.optional(),
  /** The folder of posts, relative to the site or absolute. Default: `content/posts`. */
  contentPath: text.default("content/posts"),
  /** The folder of plain pages. Default: `content/pages`. */
  pagesPath: text.default("content/pages"),
  /** One or more folders of images and files that posts share. Default: `content/assets`. */
  assetPath: oneOrMore.default(["content/assets"]),
  /** A YAML or JSON file that describes the authors. Default: `content/authors.yml`. */
  authorsPath: text.default(DEFAULT_AUTHORS_PATH),
  /** Where the blog sits in the site. Default: `/`. */
  basePath: urlPath.default("/"),
  /** A post's URL, from `:slug`, `:name`, `:path`, `:year`, `:month`, `:day` and `:category`. Default: `/:slug/`. */
  permalink: permalink.default("/:slug/"),
  /** Reads posts by the rules of the generator that they were written for: a name, or `{ name, config }`. */
  dialect: dialect.optional(),
  /** Further streams of posts, each with its own folder, list and feeds: `{ notes: { list: "full" } }`. */
  sections: sections.default({}),
  /** Shows an `_index.md` above the list of the home page or of a tag, a category or a series. Default: `false`. */
  intros: z.boolean().default(false),
  /** The whole design: `"paper"`, `"clean"`, `"magazine"` or `"terminal"`. Default: `"paper"`. */
  look: z.enum(["paper", "clean", "magazine", "terminal"]).default("paper"),
  /** One hex colour, from which both schemes, the icon and the cards take theirs. Default: the look's. */
  accent: reader.colour,
  /** `"light"` or `"dark"` for that scheme alone, with no toggle. Default: `"auto"`. */
  colorScheme: z.enum(["auto", "light", "dark"]).default("auto"),
  /** How lists show their posts: `"list"`, `"grid"`, `"compact"` or `"full"`. Default: the look's. */
  list: listStyle.optional(),
  /** Turns off parts of a post's page: `{ readingTime: false }`. */
  post: postParts.optional(),
  /** Default: 10. */
  postsPerPage: count.default(10),
  /** The language of the blog, as a BCP 47 tag. Default: `en`. */
  locale: text
    .refine(
      knownToIntl((tag) => new Intl.Locale(tag)),
      "expected a language tag such as en or pt-BR",
    )
    .default("en"),
  /** The blog's other languages, each under `/<lang>/`: `["en", "fr"]`, or `{ fr: { title, … } }`. */
  languages: languages.optional(),
  /** The zone of dates that name none. Default: `UTC`. */
  timeZone: text
    .refine(
      knownToIntl((timeZone) => new Intl.DateTimeFormat("en", { timeZone })),
      "expected a zone such as Europe/Lisbon",
    )
    .default("UTC"),
  /** `"git"`: a post or page with no `updated` takes the date of its last commit. */
  updated: z.literal("git").optional(),
  /** Replaces any text of the interface. */
  strings: reader.strings.default({}),
  /** `false` leaves React and Gatsby's runtime out of the theme's pages. Default: `true`. */
  hydrate: z.boolean().default(true),
  /** The keys of `frontmatter` that reach the browser. Default: all if the site has components of its own, else none. */
  publicKeys: z.array(text).optional(),
  /** Makes warnings fail the build. Default: `false`. */
  strict: z.boolean().default(false),
  /** Syntax, plugins and default attributes. */
  markdown: markdown.prefault({}),
  /** Icons before links to well-known sites, or `false`. */
  linkIcons: links.linkIcons,
  /** Attributes of links to other hosts, or `false`. */
  externalLinks: links.externalLinks,
  /** How images are resized and aligned. */
  images: files.images.prefault({}),
  /** Where the files that posts link to are published. */
  linkedFiles: files.linkedFiles.prefault({}),
  /** Directives that turn a path in any node into a `File`. */
  fileFields: files.fileFields.prefault({}),
  /** Downloads of remote covers and URL fields. `false` keeps the build off the network. */
  remoteFiles: files.remoteFiles,
  /** An image before the blog's title, `{ light, dark }`, or `false` for no mark. Default: the look's mark. */
  logo: reader.logo.optional(),
  /** A line of Markdown at the bottom of every page. */
  footer: z.string().optional(),
  /** The links in the header. Default: the archive, the tags and up to four plain pages. */
  navigation: reader.navigation.optional(),
  /** RSS, Atom and JSON Feed, or `false`. */
  feeds: reader.feeds,
  /** Full-text search. Default: `true`. */
  search: z.boolean().default(true),
  /** Images for sharing, made for posts that have none, or `false`. */
  socialCards: reader.socialCards,
  /** A URL to which a post's path in the site is added, or a function of that path, for a link to edit it. */
  editUrl: editUrl.optional(),
  /** The links that share a post, such as `["mastodon", "email", "copy"]`. */
  share: share.optional(),
  /** `{ giscus }`, `{ disqus }` or `{ html }`. Default: `false`. */
  comments: reader.comments.default(false),
  /** A form on the home page and below posts: `{ action, emailField, hidden }`. */
  newsletter: newsletter.optional(),
  /** HTML for the head of each of the theme's pages, such as an analytics snippet. */
  head: head.optional(),
}).refine(({ dialect, permalink }) => dialect || !/:title(?![a-z])/i.test(permalink), {
  path: ["permalink"],
  message: ":title is unknown without a dialect, since each generator means another thing by it. Use :slug or :name",
});

/** The options of gatsby-theme-md-blog, as you write them. */
export type ThemeOptions = z.input<typeof optionsSchema>;

/** The options with every default filled in. */
export type Options = z.output<typeof optionsSchema>;
