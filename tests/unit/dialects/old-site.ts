import path from "node:path";
import { openBlog } from "../../../gatsby-theme-md-blog/node/blog/open-blog.js";
import { createPreview } from "../../../gatsby-theme-md-blog/node/pipeline/preview.js";
import { tempSite } from "../../support/folders.js";

export const post = (keys = "", body = "Text") => `---\n${keys}\n---\n${body}`;

/** A site whose files are named from its folder of posts. */
export async function oldSite(dialect: unknown, files: Record<string, string>, options = {}) {
  const named = Object.entries(files).map(([name, text]) => [path.posix.join("content/posts", name), text]);
  const config = { trailingSlash: "ignore", siteMetadata: { siteUrl: "https://example.com" } };
  const settings = tempSite(Object.fromEntries(named), { dialect, ...options }, config);
  const blog = await openBlog(settings, { now: new Date("2030-01-01"), showUnpublished: false });
  return { ...blog, ...blog.content, blog };
}

/** The one post of a site, with its HTML less the theme's own additions. */
export async function oldPost(dialect: unknown, body: string, { keys = "title: T", options = {} } = {}) {
  const site = await oldSite(
    dialect,
    { "2020-01-02-a.md": post(keys, body) },
    { linkIcons: false, externalLinks: false, ...options },
  );
  const html = await (await createPreview(site.blog))(site.entries[0]!);
  return {
    ...site,
    fullHtml: html,
    html: html.replace(/<a class="md-blog-anchor".*?<\/a>/g, "").replace(/\n(?=<)|(?<=>)\n/g, ""),
  };
}

export const htmlOf = async (dialect: unknown, body: string) => (await oldPost(dialect, body)).html;

/** Hexo with hexo-renderer-markdown-it. */
export const markdownIt = { name: "hexo", config: { markdown: { render: {} } } };
