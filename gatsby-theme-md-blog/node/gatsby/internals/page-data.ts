import fs from "node:fs";
import path from "node:path";
import { holds, type Assumption } from "./assumption.js";

// Gatsby makes HTML from `public/page-data`, in later builds too, so it cannot be left unwritten or deleted. Where no page
// loads it, it waits in `.cache` between builds. Whatever clears that also makes Gatsby write it all again.

export const pageData: Assumption = {
  about: "the place of `page-data`",
  evidence: {
    "gatsby/dist/utils/page-data.js": ["`public/page-data`"],
    "gatsby/dist/query/query-runner.js": ["`public`, `page-data`, `sq`, `d`"],
    "gatsby/dist/utils/app-data.js": ["app-data.json"],
  },
  otherwise: "With `hydrate: false`, it is published although no page loads it.",
};

const placesOf = (root: string): Record<"published" | "aside", string> => ({
  published: path.join(root, "public", "page-data"),
  aside: path.join(root, ".cache", "md-blog-page-data"),
});

function tryRename(from: string, to: string): boolean {
  try {
    fs.renameSync(from, to);
    return true;
  } catch {
    // The two may be on different disks, as in a container, or Windows may have a file open.
    return false;
  }
}

/** Takes `page-data` out of `public`, if that can be done in one step and the site has no files of its own there. */
export function setPageDataAside(root: string): void {
  const { published, aside } = placesOf(root);
  if (holds(pageData) && !fs.existsSync(path.join(root, "static", "page-data"))) tryRename(published, aside);
}

/** Call it before Gatsby makes pages. */
export function restorePageData(root: string): void {
  const { published, aside } = placesOf(root);
  // Gatsby clears its cache of files, and leaves the folders.
  const isSetAside = fs.existsSync(path.join(aside, "app-data.json"));
  if (isSetAside && !tryRename(aside, published)) fs.cpSync(aside, published, { recursive: true });
  fs.rmSync(aside, { recursive: true, force: true });
}
