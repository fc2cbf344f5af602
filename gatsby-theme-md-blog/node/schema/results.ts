import type { Strings } from "../locales/strings.js";
import type { Options } from "../options/schema.js";
import type { ListStyle, PostParts, SectionOptions } from "../options/section-options.js";
import type { TermKind } from "../urls/theme-paths.js";

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** `public` and `unlisted` entries have a page. The others are shown under `gatsby develop` alone. */
export type Status = "public" | "unlisted" | "draft" | "scheduled" | "expired";

// Each interface mirrors the GraphQL type of its name, with `MdBlog` before it. A test holds them equal.

/** A named page of the site. `path` has no prefix and is not encoded. */
export interface Link {
  name: string;
  path: string;
}

/** Another format of an image. */
export interface ImageSource {
  type: string;
  srcSet: string;
}

/** An image that is ready for `<img>` or `<picture>`. Its URLs have their prefix. */
export interface Image {
  src: string;
  /** Null for an SVG, a GIF or a remote image that could not be downloaded. */
  srcSet: string | null;
  sources: ImageSource[];
  /** Null where the size is unknown. */
  width: number | null;
  height: number | null;
  alt: string;
}

/** One line of `tableOfContents`, which is JSON. */
export interface Heading {
  id: string;
  text: string;
  depth: number;
  children: Heading[];
}

/** The part of Gatsby's `File` that most queries ask for. */
export interface FileResult {
  publicURL: string | null;
  childImageSharp: { gatsbyImageData: unknown } | null;
}

/** A plain page. A post has all of this too. */
export interface Page {
  id: string;
  title: string;
  /** False where `title` stands in for one: a note's opening words, or the name of an introduction's list. */
  hasOwnTitle: boolean;
  /** From the site's root, with no prefix, not encoded. */
  path: string;
  /** The canonical URL: absolute, if the site has a `siteUrl`. */
  url: string;
  status: Status;
  /** The entry's own language, else the site's. */
  lang: string;
  /** ISO 8601, in UTC. */
  date: string | null;
  /** `yyyy-MM-dd`: the day of `date` as the author meant it. */
  day: string | null;
  /** `day`, written out in `lang`. */
  displayDate: string | null;
  updated: string | null;
  displayUpdated: string | null;
  /** Plain text: from the front matter, else from the body. */
  summary: string;
  /** Whether `summary` is from the front matter, so that showing it above the body repeats nothing. */
  hasOwnSummary: boolean;
  excerpt: string;
  html: string;
  tableOfContents: Heading[];
  /** In minutes. */
  timeToRead: number;
  /** Stylesheets that this body needs, with their prefix: KaTeX's, where it has maths. */
  stylesheets: string[];
  /** The entry's own, else the site's author. */
  authors: string[];
  /** Those of `authors` who are in the authors' file. */
  authorProfiles: Profile[];
  /** Its public versions in the blog's other languages. */
  translations: Translation[];
  /** Where it was first published, if the front matter says. */
  canonical: string | null;
  /** From the option of that name. */
  editUrl: string | null;
  tags: string[];
  categories: string[];
  /** The pages of `tags`. A tag that only unlisted posts have has no page. */
  tagLinks: Link[];
  categoryLinks: Link[];
  cover: FileResult | null;
  /** `cover`, ready to show. */
  coverImage: Image | null;
  /** Plain text. */
  coverCaption: string | null;
  /** Whether the cover is also the first image of the body, so that showing it above would repeat it. */
  bodyHasCover: boolean;
  socialImage: FileResult | null;
  /** For Open Graph: `socialImage`, else the cover, else a generated card. `src` is absolute. */
  shareImage: Image | null;
  disqusId: string | null;
  /** The user's keys, as typed. */
  frontmatter: Record<string, Json>;
}

export interface Post extends Page {
  /** Its key in the `sections` option. Null in the main stream. */
  section: string | null;
  /** For a link post, the page that it is about. */
  externalUrl: string | null;
  /** Whether it leads the home page. */
  pinned: boolean;
  /** From the `share` option. */
  shareLinks: ShareLink[];
  /** The next older listed post of its section. In one that is ordered by title or weight, the post above. */
  previous: Post | null;
  /** The next newer one, or the post below. */
  next: Post | null;
  /** Up to three posts that share its tags or categories. */
  related: Post[];
  /** The listed posts that link to it or embed it, newest first. */
  backlinks: Post[];
  series: Term | null;
}

/** A tag, a category or a series. */
export interface Term {
  id: string;
  kind: TermKind;
  name: string;
  path: string;
  /** Each language of the blog has its own terms. */
  lang: string;
  /** Sort by this for the alphabetical order of its language. */
  rank: number;
  count: number;
  /** Newest first; oldest first in a series. */
  posts: Post[];
}

/** One page of a list of posts. A series and the archive are one page each. */
export interface List {
  id: string;
  kind: "home" | "archive" | "author" | "section" | TermKind;
  /** The name of the tag, category, series or author, or the title of the section. */
  name: string | null;
  /** For a section's list, its key in the `sections` option. */
  section: string | null;
  /** Of its section, or from its introduction. */
  description: string | null;
  /** How it shows its posts: the `list` option. */
  style: ListStyle;
  /** Its `_index.md`. Every page of the list has it, and the first shows its text. */
  intro: Page | null;
  /** On the first page of the home list: the sections whose posts are not in that list. */
  latest: Latest[];
  /** One for each of `posts`. Null unless `style` is `full`. */
  bodies: ListedBody[] | null;
  path: string;
  url: string;
  /** Each language of the blog has its own lists. */
  lang: string;
  /** That language's prefix in URLs, with no slash. Null for the site's `locale`. */
  edition: string | null;
  author: Profile | null;
  /** Of its own RSS feed, under `feeds.terms`. */
  feedUrl: string | null;
  /** From 1. */
  page: number;
  pageCount: number;
  /** Posts on all its pages. */
  postCount: number;
  /** The page before this one, with newer posts. */
  previousPath: string | null;
  nextPath: string | null;
  /** In a list of more than three pages: the first, the last, and those near this one. Each `name` is a number. */
  pageLinks: Link[];
  posts: Post[];
}

/** The first few posts of a section, for the home page. */
export interface Latest {
  section: string;
  style: ListStyle;
  posts: Post[];
}

/** What a `full` list shows of a post. Its `html` has lower headings, and ids that no other post has. */
export type ListedBody = Pick<Page, "html" | "stylesheets" | "coverCaption" | "bodyHasCover">;

/** A section, in one language. */
export interface Section extends Pick<SectionOptions, "order"> {
  /** Its key in the `sections` option. */
  name: string;
  title: string;
  /** Of its list. */
  path: string;
  /** The parts that its posts show. JSON. */
  post: PostParts;
}

/** A link of the header, or to the author's profile elsewhere. */
export interface NavigationLink {
  label: string;
  /** A path with no prefix, or a full URL. */
  url: string;
  /** Inline SVG, for a social link to a known site. */
  icon: string | null;
  /** The language of `label`, where it is not the blog's. */
  lang?: string | null;
  /** The links of its submenu. A parent with no page of its own has the `url` of the first. */
  children?: NavigationLink[] | null;
}

/** The `logo` option. Both are null for `false`. */
export interface Logo {
  /** For the light scheme, and for the dark one too where `dark` is null. */
  light: Image | null;
  dark: Image | null;
}

export interface Author {
  name: string;
  bio: string | null;
  url: string | null;
  avatar: Image | null;
}

/** Someone whom the authors' file describes. */
export interface Profile extends Author {
  key: string;
  /** The language of `bio`. */
  bioLang: string;
  social: NavigationLink[];
  /** Of their page on the blog. */
  path: string;
  /** The same, absolute if the site has a `siteUrl`. */
  pageUrl: string;
}

/** A post or page in another language. */
export type Translation = Pick<Page, "lang" | "title" | "path" | "url">;

/** A language of the blog, and where its link leads. */
export interface LanguageLink {
  lang: string;
  /** Its name, in itself. */
  label: string;
  path: string;
  /** Whether `path` is the same page in that language. Else it is the nearest list there, or that language's home. */
  isTranslation: boolean;
}

export interface ShareLink {
  /** As in the `share` option. */
  service: string;
  label: string;
  url: string;
}

/** A `<link>` for the head of every page: a feed, an icon, the manifest. */
export interface HeadLink {
  rel: string;
  href: string;
  type: string | null;
  title: string | null;
  sizes: string | null;
}

/** The theme's own pages, as paths. Null where there is no such page. */
export interface Paths {
  home: string;
  archive: string;
  tags: string;
  categories: string;
  search: string | null;
  rss: string | null;
}

/** What every page knows of the site. */
export interface Site {
  id: string;
  title: string;
  description: string;
  /** The absolute URL of the blog's first page, if the site has a `siteUrl`. */
  url: string;
  locale: string;
  author: Author | null;
  social: NavigationLink[];
  navigation: NavigationLink[];
  /** Null where the header has the look's own mark. */
  logo?: Logo | null;
  /** The `footer` option, as HTML whose links have their prefix. */
  footer?: string | null;
  paths: Paths;
  headLinks: HeadLink[];
  /** The site's own card. `src` is absolute. */
  shareImage: Image | null;
  /** The URL of the folder that holds `pagefind.js`, with its prefix and a slash at the end. */
  searchIndex: string | null;
  /** The tables of `locale` and of each language that an entry is in, by language tag. JSON. */
  strings: Record<string, Strings>;
  /** What every page loads of `strings`: with `languages`, at most the table of `locale`. JSON. */
  sharedStrings: Record<string, Strings>;
  /** Each at its home, `locale` first. Empty without `languages`. */
  languages: LanguageLink[];
  /** The `comments` option. JSON. */
  comments: Exclude<Options["comments"], false> | null;
  /** The `newsletter` option. JSON. */
  newsletter?: Options["newsletter"] | null;
  sections: Section[];
  /** The parts that a post outside any section shows. JSON. */
  post: PostParts;
  hydrate: boolean;
}

/** A page's address in one language, or for `x-default`. */
export interface Alternate {
  lang: string;
  url: string;
}

/** What a page knows of its own language and of the blog's others. */
export interface PageLanguage {
  /** What `useSite` gives in place of the site's own. */
  site: Partial<Site>;
  /** Every language of the blog, this one too. */
  links: LanguageLink[];
  /** For `hreflang`. Empty for a page with no translation. */
  alternates: Alternate[];
}

/** The `pageContext` of every page that the theme makes. */
export interface PageContext {
  /** Marks the page as the theme's. */
  mdBlog: true;
  /** The page's canonical URL. */
  url: string;
  /** The node to query: an `MdBlogPost`, `MdBlogPage` or `MdBlogList`. */
  id?: string;
  /** On the page of an MDX post with components. Gatsby prints it when one of them throws. */
  mdxFile?: string;
  /** On the index of tags or of categories. */
  kind?: TermKind;
  /** The language of the blog that the page belongs to. */
  lang?: string;
  /** With `languages`, the site's own pages have it too. */
  mdBlogLanguage?: PageLanguage;
}
