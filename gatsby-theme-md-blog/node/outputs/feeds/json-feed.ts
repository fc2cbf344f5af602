import { withoutControls } from "../markup.js";
import type { Feed } from "./feed.js";

const authors = (names: string[]): { name: string }[] | undefined =>
  names.length ? names.map((name) => ({ name })) : undefined;

export function jsonFeed(feed: Feed): string {
  const document = {
    version: "https://jsonfeed.org/version/1.1",
    title: feed.title,
    description: feed.description || undefined,
    home_page_url: feed.homeUrl,
    feed_url: feed.url,
    language: feed.lang,
    authors: authors(feed.author ? [feed.author] : []),
    items: feed.posts.map((post) => ({
      id: post.url,
      url: post.url,
      external_url: post.externalUrl,
      title: post.hasOwnTitle ? post.title : undefined,
      summary: post.summary || undefined,
      image: post.image,
      date_published: post.published,
      date_modified: post.changed,
      language: post.lang,
      authors: authors(post.authors),
      tags: post.terms,
      content_html: post.html,
    })),
  };
  const clean = (_: string, value: unknown): unknown => (typeof value === "string" ? withoutControls(value) : value);
  return `${JSON.stringify(document, clean, 2)}\n`;
}
