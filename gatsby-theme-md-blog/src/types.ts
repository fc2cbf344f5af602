/** The types of what the templates query and the components take. */
import type { Latest, List, Page, Post, Profile, Term, TermKind } from "gatsby-theme-md-blog";

/** The result of the fragment `MdBlogPostLink`: enough to link to a post. */
export type PostLinkData = Pick<Post, "title" | "path" | "lang" | "status" | "day"> &
  Partial<Pick<Post, "hasOwnTitle" | "section" | "externalUrl">>;

/** The result of `MdBlogPostCard`: a post in a list. */
export type PostCardData = PostLinkData &
  Pick<Post, "date" | "displayDate" | "summary" | "timeToRead" | "categoryLinks" | "coverImage" | "frontmatter"> &
  Partial<Pick<Post, "pinned" | "authors" | "tags" | "tagLinks">>;

/** A series, with its parts in order. */
export type SeriesData = Pick<Term, "name" | "path"> & { posts: PostLinkData[] };

/** The result of `MdBlogPostFields`: a post on its own page. */
export type PostData = PostCardData &
  PageData &
  Pick<Post, "updated" | "displayUpdated" | "authors" | "tags" | "categories" | "tagLinks" | "disqusId"> &
  Partial<Pick<Post, "authorProfiles" | "shareLinks">> & {
    previous: PostLinkData | null;
    next: PostLinkData | null;
    related: PostLinkData[];
    backlinks?: PostLinkData[];
    series: SeriesData | null;
  };

/** The result of `MdBlogPageFields`: a plain page. */
export type PageData = Pick<
  Page,
  | "title"
  | "path"
  | "url"
  | "lang"
  | "status"
  | "summary"
  | "hasOwnSummary"
  | "html"
  | "tableOfContents"
  | "stylesheets"
  | "coverImage"
  | "bodyHasCover"
  | "shareImage"
  | "frontmatter"
> &
  Partial<Pick<Page, "canonical" | "editUrl" | "coverCaption">>;

/** The `_index.md` of a list. */
export type IntroData = PageData & Pick<Page, "hasOwnTitle">;

/** The first few posts of a section, for the home page. */
export type LatestData = Omit<Latest, "posts"> & { posts: PostCardData[] };

/** One page of the home list, of a section, of a tag, of a category or of a series. */
export type ListData = Pick<
  List,
  "name" | "path" | "url" | "page" | "pageCount" | "postCount" | "previousPath" | "nextPath"
> &
  Partial<Pick<List, "feedUrl" | "pageLinks" | "section" | "description" | "style" | "bodies">> & {
    /** For a section it is `"section"`, which the type leaves out so that older copies compile. Test `section`. */
    kind: "home" | "archive" | TermKind;
    posts: PostCardData[];
    intro?: IntroData | null;
    latest?: LatestData[];
  };

/** One page of an author's posts. */
export type AuthorListData = Omit<ListData, "kind"> & { author: Profile };

/** A tag or a category in its index. */
export type TermData = Pick<Term, "name" | "path" | "count">;
