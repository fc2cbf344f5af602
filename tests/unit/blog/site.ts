import path from "node:path";
import { openBlog } from "../../../gatsby-theme-md-blog/node/blog/open-blog.js";
import { tempSite } from "../../support/folders.js";
import { NOW, post } from "../content/support.js";

export const dated = (title: string, day: number, keys = "", body = "Text.") =>
  post(`title: ${title}\ndate: 2020-01-0${day}\n${keys}`, body);

/** The settings of a site with these files in `content/`. */
export function site(files: Record<string, string>, options = {}) {
  const placed = Object.fromEntries(Object.entries(files).map(([name, text]) => [`content/${name}`, text]));
  return tempSite(placed, { socialCards: false, ...options }, { siteMetadata: { siteUrl: "https://example.com" } });
}

export const open = (files: Record<string, string>, options = {}) =>
  openBlog(site(files, options), { now: NOW, showUnpublished: false });

export const titles = (posts) => posts.map(({ title }) => title).join("");

/** The titles on each page of a list, by its path. */
export const listsOf = ({ plan }) =>
  Object.fromEntries(plan.pages.flatMap(({ path, list }) => (list ? [[path, titles(list.posts)]] : [])));

/** Each problem as `severity kind file:line`. */
export const reportOf = ({ content, settings }) =>
  content.problems.map(({ severity, kind, file, line }) => {
    const name = file ? path.relative(path.join(settings.root, "content"), file).replaceAll("\\", "/") : "";
    return `${severity} ${kind} ${name}${line ? `:${line}` : ""}`.trim();
  });
