import { fileURLToPath } from "node:url";
import type { Page } from "gatsby";
import type { PlannedPage } from "../blog/page-plan.js";

export function templateFile(name: PlannedPage["template"]): string {
  return fileURLToPath(new URL(`../../src/templates/${name}.tsx`, import.meta.url));
}

/**
 * Develop reads a template's query once, at start-up, and warns if no page uses it. So in a blog that has no post or no
 * plain page yet, these stand in until the server is up.
 */
export function standInPages(pages: PlannedPage[]): Page[] {
  return (["post", "page"] as const)
    .filter((name) => !pages.some(({ template }) => template === name))
    .map((name) => ({
      path: `/md-blog-stand-in-${name}.html`,
      component: templateFile(name),
      context: { mdBlog: true, id: "" },
    }));
}
