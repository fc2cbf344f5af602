/** A post as every format of feed needs it. URLs are absolute, dates are ISO 8601, and only `html` is not plain text. */
export interface FeedPost {
  url: string;
  /** Only where it is not the URL: in a feed that an old generator began. */
  id?: string;
  title: string;
  /** If false, `title` is the post's opening words, for a format that demands one. */
  hasOwnTitle: boolean;
  /** For a link post, the page that it is about. */
  externalUrl: string | undefined;
  summary: string;
  html: string;
  /** HTML that shows the cover, for a format with no field for a picture. Empty if `html` shows it. */
  coverHtml: string;
  lang: string;
  authors: string[];
  /** Categories, then tags. */
  terms: string[];
  image: string | undefined;
  published: string | undefined;
  /** The later of the date and the update. */
  changed: string | undefined;
}

export interface Feed {
  /** The feed's own. */
  url: string;
  homeUrl: string;
  title: string;
  description: string;
  lang: string;
  author: string | undefined;
  /** The latest change of a post, and never the time of the build. */
  changed: string | undefined;
  posts: FeedPost[];
}
