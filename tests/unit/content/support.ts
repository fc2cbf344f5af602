import path from "node:path";
import { planSite } from "../../../gatsby-theme-md-blog/node/blog/site-plan.js";
import { readContent } from "../../../gatsby-theme-md-blog/node/content/read-content.js";
import { tempSite } from "../../support/folders.js";

export const NOW = new Date("2024-06-15T12:00:00Z");

export const post = (frontMatter: string, body = "Text.") => `---\n${frontMatter}\n---\n${body}`;

/** Reads a site whose posts are in `posts/` and whose pages are in `pages/`. Names are from `posts/`. */
export async function read(
  files: Record<string, string | Uint8Array>,
  { config = {}, showUnpublished = false, ...options }: Record<string, unknown> = {},
) {
  const placed = Object.fromEntries(Object.entries(files).map(([name, content]) => [`posts/${name}`, content]));
  const settings = tempSite(placed, { contentPath: "posts", pagesPath: "pages", ...options }, config as object);
  const content = await readContent(settings, { now: NOW, showUnpublished: Boolean(showUnpublished) });
  const plan = planSite(content, settings);
  const nameOf = (file = "") => path.relative(settings.contentPath, file).replaceAll("\\", "/");
  return {
    ...content,
    settings,
    plan,
    entry: content.entries[0]!,
    paths: Object.fromEntries(content.entries.map((entry) => [nameOf(entry.file), entry.path])),
    /** Each problem as `severity kind file:line`. */
    report: content.problems.map(
      ({ severity, kind, file, line }) => `${severity} ${kind} ${nameOf(file)}${line ? `:${line}` : ""}`,
    ),
  };
}

export const DATED = "2020-01-02-a.md";

/** Reads one post that has a date in its name. */
export const readOne = (content: string | Uint8Array, options = {}) => read({ [DATED]: content }, options);
