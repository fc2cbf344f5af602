import { postFileName } from "./names.js";

// Upper case first, so that letters which a file system folds together (ß and ss) meet.
const fold = (name: string): string => name.normalize("NFC").toUpperCase().toLowerCase();

const THEME_PAGES = [
  "tags",
  "categories",
  "archive",
  "search",
  "404",
  "404.html",
  "index.html",
  "page-data",
  "rss.xml",
  "atom.xml",
  "feed.json",
];

export type ClaimSlug = (wanted: string, day: string | undefined) => string;

/** Hands out slugs that no other post has. A post from an earlier import keeps its slug, so importing twice is safe. */
export function createSlugClaims(existingFiles: string[]): ClaimSlug {
  const files = new Set(existingFiles.map(fold));
  const slugsOnDisk = new Set([...files].map((file) => file.replace(/^\d{4}-\d\d-\d\d-+|\.md$/g, "")));
  const claimed = new Set(THEME_PAGES);
  const nextNumber = new Map<string, number>();

  return (wanted, day) => {
    for (let number = nextNumber.get(fold(wanted)) ?? 1; ; number++) {
      const slug = number === 1 ? wanted : `${wanted}-${number}`;
      const isAnotherFiles = slugsOnDisk.has(fold(slug)) && !files.has(fold(postFileName(day, slug)));
      if (claimed.has(fold(slug)) || isAnotherFiles) continue;
      claimed.add(fold(slug));
      nextNumber.set(fold(wanted), number);
      return slug;
    }
  };
}
