import { fileURLToPath } from "node:url";
import type { Page } from "gatsby";
import type { PageRoute } from "../blog/plan-types.js";

export function templateFile(name: PageRoute["template"]): string {
  return fileURLToPath(new URL(`../../src/templates/${name}.tsx`, import.meta.url));
}

/** Gatsby's own 404 page lists every page but those below this path. */
export const STAND_IN_FOLDER = "/dev-404-page/md-blog-";

/**
 * Develop reads a template's query once, at start-up, and warns whenever no page uses it. So while a blog has no post, no
 * plain page or no authors, these stand in.
 */
export function standInPages(pages: PageRoute[]): Page[] {
  return (["post", "page", "author", "authors"] as const)
    .filter((name) => !pages.some(({ template }) => template === name))
    .map((name) => ({
      path: `${STAND_IN_FOLDER}${name}.html`,
      component: templateFile(name),
      context: { mdBlog: true, id: "", lang: "" },
    }));
}
