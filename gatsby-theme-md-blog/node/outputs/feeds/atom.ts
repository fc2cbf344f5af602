import { xmlDocument, type XmlElement } from "../markup.js";
import type { Feed, FeedPost } from "./feed.js";

// Atom demands a date. This one is the same in every build, and puts an undated post last, as the blog does.
const UNDATED = new Date(0).toISOString();

const author = (name: string): XmlElement => ["author", [["name", name]]];

function entry(post: FeedPost): XmlElement {
  return [
    "entry",
    [
      ["title", post.title],
      ["id", post.id ?? post.url],
      ["link", [], { rel: "alternate", type: "text/html", href: post.externalUrl ?? post.url }],
      ["link", post.externalUrl && [], { rel: "related", type: "text/html", href: post.url }],
      ["published", post.published],
      ["updated", post.changed ?? UNDATED],
      ...post.authors.map(author),
      ...post.terms.map((term): XmlElement => ["category", [], { term }]),
      ["summary", post.summary || undefined],
      ["content", post.coverHtml + post.html, { type: "html" }],
    ],
    { "xml:lang": post.lang },
  ];
}

export function atom(feed: Feed): string {
  return xmlDocument([
    "feed",
    [
      ["title", feed.title],
      ["subtitle", feed.description || undefined],
      ["id", feed.homeUrl],
      ["link", [], { rel: "alternate", type: "text/html", href: feed.homeUrl }],
      ["link", [], { rel: "self", type: "application/atom+xml", href: feed.url }],
      ["updated", feed.changed ?? UNDATED],
      // Atom demands an author too.
      author(feed.author ?? feed.title),
      ...feed.posts.map(entry),
    ],
    { xmlns: "http://www.w3.org/2005/Atom", "xml:lang": feed.lang },
  ]);
}
