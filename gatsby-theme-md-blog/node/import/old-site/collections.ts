import path from "node:path";
import type { Data } from "../../dialects/data.js";
import { isImageFile, isMarkdownFile, isMdxFile } from "../../fs/file-kinds.js";
import { memoized } from "../../fs/memoize.js";
import { importedFile } from "./literals.js";
import { below, POSTS, STATIC, type OldFolder, type Placement } from "./old-site.js";
import { areMostlyDated } from "./sections.js";

// A site that is made by its own code keeps its Markdown where it likes. Posts lead to that code and to pictures by
// relative paths, so all stays at the path that it had.

const HOLDS_COLLECTIONS = /^(src|(src\/)?(content|contents|data|pages|markdown))$/;
const OF_POSTS = /(^|\/)_?(posts?|blog|articles?|essays|notes|writing)(\/|$)/;
const CODE = /\.([cm]?[jt]sx?|s?css)$/;
const RELATIVE_PATH = /(?<=["'(<\s])\.\.?\/[^"'()<>\s?#]+/g;

export const GUESSED_URLS =
  "The old site's code made its URLs, so permalink is a guess: run check --against its sitemap.";

export interface Collections {
  /** The old folders of posts, the largest first. */
  posts: string[];
  options: Data;
  place: (file: string) => Placement;
  /** The end of a permalink that gives a post the name of its file. */
  namePattern: string;
}

/** Gatsby would make a page of each component in `src/pages`. */
const newPath = (file: string): string => file.replace(/^(src\/)?pages(?=\/|$)/, "$1markdown");

/** The Markdown of `roots`, by the folder that holds a kind of it. */
function group(folder: OldFolder, roots: string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const file of folder.files.filter((one) => isMarkdownFile(one) && !/(^|\/)readme\.\w+$/i.test(one))) {
    let home = roots.filter((root) => below(root, file)).sort((a, b) => b.length - a.length)[0];
    if (home === undefined) continue;
    for (const name of below(home, file)?.split("/").slice(0, -1) ?? []) {
      const isPostFolder =
        /^\d/.test(name) || ["md", "mdx"].some((ending) => folder.has(`${home}/${name}/index.${ending}`));
      if (!HOLDS_COLLECTIONS.test(home) || (isPostFolder && !OF_POSTS.test(name))) break;
      home += `/${name}`;
    }
    memoized(groups, home, () => []).push(file);
  }
  return new Map([...groups].sort(([, a], [, b]) => b.length - a.length));
}

/** The files that these lead to by relative paths, and those that those import. */
function filesUsedBy(files: string[], folder: OldFolder): Set<string> {
  const used = new Set(files);
  for (const file of used) {
    if (!isMarkdownFile(file) && !CODE.test(file)) continue;
    for (const [written] of folder.text(file).matchAll(RELATIVE_PATH)) {
      const found = importedFile(folder, file, written);
      const mayUse = found && (isImageFile(found) || isMdxFile(file) || CODE.test(file) || !CODE.test(found));
      // A file at the root is the old site's own config.
      if (mayUse && found.includes("/") && !isMarkdownFile(found)) used.add(found);
    }
  }
  return used;
}

/** Finds the posts and the pages among the Markdown of `roots`. `published` is the folder that was served as it is. */
export function findCollections(folder: OldFolder, roots: string[], published: string): Collections {
  const groups = [...group(folder, roots)];
  const named = groups.filter(([home]) => OF_POSTS.test(home));
  const dated = groups.filter(([, files]) => areMostlyDated(files, folder));
  const [largest = POSTS, ...others] = (named.length ? named : dated.slice(0, 1)).map(([home]) => home);
  const parent = path.posix.dirname(largest);
  const posts = [largest, ...others.filter((home) => /content/.test(parent) && path.posix.dirname(home) === parent)];
  const pages = groups.map(([home]) => home).find((home) => /(^|\/)pages$/.test(home) && !posts.includes(home));
  const homes = [...posts, ...(pages ? [pages] : [])];

  const markdown = groups.flatMap(([home, files]) => (homes.includes(home) ? files : []));
  const skipped = new Set(groups.flatMap(([home, files]) => (homes.includes(home) ? [] : files)));
  const used = filesUsedBy(markdown, folder);
  const isInHome = (file: string): boolean => homes.some((home) => below(home, file));
  const assetFolders = [...used]
    .filter((file) => !isInHome(file) && !below(published, file) && !/\.(astro|json)$/.test(file) && !CODE.test(file))
    .map((file) => newPath(path.posix.dirname(file)));
  const names = markdown.map((file) => below(largest, file)).filter(Boolean);
  const hasDatedNames = names.filter((name) => /^\d{4}-\d\d-\d\d-\w/.test(name ?? "")).length * 2 > names.length;

  return {
    posts,
    options: {
      contentPath: newPath(posts.length > 1 ? parent : largest),
      pagesPath: pages && newPath(pages),
      assetPath: [...new Set(assetFolders)],
    },
    namePattern: hasDatedNames ? ":year-:month-:day-:name/" : posts.length > 1 ? ":name/" : ":path/",
    place(file) {
      const served = below(published, file);
      if (served) return [`${STATIC}/${served}`, ...(used.has(file) && published !== STATIC ? [file] : [])];
      if (skipped.has(file)) return { leftBecause: "Markdown that seems to be neither posts nor pages" };
      if (used.has(file)) return [newPath(file)];
      if (/^(src\/)?pages\/.*\.(astro|[jt]sx?)$/.test(file)) return { leftBecause: "pages that are made by code" };
      return isInHome(file) ? [newPath(file)] : [];
    },
  };
}
