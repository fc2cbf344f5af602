import { escapeText, xmlDocument, type XmlElement } from "../markup.js";
import type { Feed, FeedPost } from "./feed.js";

const NAMESPACES = {
  "xmlns:atom": "http://www.w3.org/2005/Atom",
  "xmlns:content": "http://purl.org/rss/1.0/modules/content/",
  "xmlns:dc": "http://purl.org/dc/elements/1.1/",
};

const rssDate = (instant: string | undefined): string | undefined => instant && new Date(instant).toUTCString();

function item(post: FeedPost): XmlElement {
  return [
    "item",
    [
      ["title", post.hasOwnTitle ? post.title : undefined],
      ["link", post.externalUrl ?? post.url],
      ["guid", post.id ?? post.url, { isPermaLink: String((post.id ?? post.url) === post.url) }],
      ["pubDate", rssDate(post.published)],
      ...post.authors.map((name): XmlElement => ["dc:creator", name]),
      ...post.terms.map((name): XmlElement => ["category", name]),
      // Readers take a description for HTML, so plain text is escaped once for that and again for XML.
      ["description", escapeText(post.summary || (post.hasOwnTitle ? "" : post.title))],
      ["content:encoded", post.coverHtml + post.html],
    ],
  ];
}

export function rss(feed: Feed): string {
  const channel: XmlElement[] = [
    ["title", feed.title],
    ["link", feed.homeUrl],
    ["description", feed.description || feed.title],
    ["language", feed.lang],
    ["lastBuildDate", rssDate(feed.changed)],
    ["atom:link", [], { href: feed.url, rel: "self", type: "application/rss+xml" }],
    ...feed.posts.map(item),
  ];
  return xmlDocument(["rss", [["channel", channel]], { version: "2.0", ...NAMESPACES }]);
}
