import { decodeHTML } from "entities";
import type { OldSite } from "../old-site.js";

/** WordPress's pattern, as a post's path shows it. */
function patternOf(path: string): string {
  return path
    .replace(/[^/]+?(?=(\.html?)?\/?$)/, ":name")
    .replace(/\/\d{4}(?=\/)/, "/:year")
    .replace(/(?<=:year)\/\d\d(?=\/)/, "/:month")
    .replace(/(?<=:month)\/\d\d(?=\/)/, "/:day");
}

/** The settings that an export's head gives. `links` are the addresses of its published posts. */
export function readWordPressSite(xml: string, links: string[]): Omit<OldSite, "place"> {
  const [head = ""] = xml.split("<item>", 1);
  const text = (name: string): string | undefined => {
    const [, written = ""] = new RegExp(`<${name}>(?:<!\\[CDATA\\[)?([^]*?)(?:\\]\\]>)?</${name}>`).exec(head) ?? [];
    return decodeHTML(written).trim() || undefined;
  };
  const siteUrl = text("wp:base_blog_url") ?? text("link");
  const prefix = siteUrl && URL.canParse(siteUrl) ? new URL(siteUrl).pathname.replace(/\/$/, "") : "";
  const urls = links.filter((link) => URL.canParse(link)).map((link) => new URL(link));
  const patterns = urls.filter(({ search }) => !search).map(({ pathname }) => patternOf(pathname.slice(prefix.length)));
  // A pattern with a category or an id differs from post to post. Each old URL then redirects.
  const permalink = [...new Set(patterns)].find(
    (one) => patterns.filter((other) => other === one).length * 2 > patterns.length,
  );
  const name = head.split("<wp:author>").length === 2 ? text("wp:author_display_name") : undefined;
  return {
    generator: "a WordPress export",
    siteMetadata: {
      title: text("title"),
      description: text("description"),
      siteUrl,
      author: name ? { name } : undefined,
    },
    options: { locale: text("language"), permalink },
    trailingSlash: permalink?.endsWith(":name") ? "ignore" : undefined,
    unread: [],
    notes: [
      "An export holds no pictures. Copy wp-content/uploads to static/wp-content/uploads before the old site goes.",
    ],
  };
}
