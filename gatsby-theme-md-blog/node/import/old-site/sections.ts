import path from "node:path";
import { switchAt, textAt } from "../../dialects/data.js";
import { isMarkdownFile, withoutExtension } from "../../fs/file-kinds.js";
import { below, REPLACED, standsForList, STATIC, type OldFolder, type Placement } from "./old-site.js";

const SECTION_INDEX = /(^|\/)_index(\.[\w-]+)?\.\w+$/;
const BUNDLE_INDEX = /(^|\/)index(\.[\w-]+)?\.(md|markdown)$/;
const OTHER_CONTENT = /\.(html?|adoc|asciidoc|rst|org|pandoc|pdc|rmd|rmarkdown|qmd|gotmpl)$/i;

export function isDated(file: string, folder: OldFolder): boolean {
  // The name comes first, as it spares reading the file.
  if (/(^|\/)\d{4}-\d\d-\d\d/.test(file)) return true;
  const data = folder.frontMatter(file);
  const keys = ["date", "publishDate", "pubDate", "pubDatetime", "publishedAt", "publishedOn", "published"];
  return keys.some((key) => /\d{4}/.test(textAt(data, key) ?? ""));
}

export const areMostlyDated = (files: string[], folder: OldFolder): boolean =>
  files.filter((file) => isDated(file, folder)).length * 2 > files.length;

/** A section's own text has no page in the theme, and no check would say so. */
export function sectionNotes(folder: OldFolder): string[] {
  const files = folder.files.filter(
    (file) => /^content\//.test(file) && SECTION_INDEX.test(file) && folder.body(file).trim(),
  );
  return files.length
    ? [`The text of a section's _index file is not shown. To keep it, move it to a page: ${files.join(", ")}.`]
    : [];
}

interface Layout {
  /** The old folder of content, and the new ones. */
  from: string;
  posts: string;
  pages: string;
  /** The sections that the config says hold posts. */
  mainSections?: string[];
}

/**
 * Places the files of a folder of sections and bundles, in which nothing tells a post from a page:
 * a section holds posts if most of its files have a date.
 */
export function placeSections(folder: OldFolder, layout: Layout): (file: string) => Placement | undefined {
  const oldPath = (relative: string): string => path.posix.join(layout.from, relative);
  const markdown = folder.files.filter(isMarkdownFile).flatMap((file) => below(layout.from, file) ?? []);
  const bundles = new Set(markdown.filter((file) => BUNDLE_INDEX.test(file)).map(path.posix.dirname));
  const foldersAbove = (file: string): string[] =>
    file.split("/").map((_, at, all) => all.slice(0, at).join("/") || ".");
  const sectionOf = (file: string): string => {
    const [, top = ""] = foldersAbove(file);
    return bundles.has(top) ? "" : top;
  };

  const sections = new Map<string, string[]>();
  for (const file of markdown.filter((one) => !SECTION_INDEX.test(one))) {
    const files = sections.get(sectionOf(file)) ?? [];
    sections.set(sectionOf(file), files);
    files.push(oldPath(file));
  }
  const ofPosts = new Map(
    [...sections].filter(
      ([name, files]) =>
        layout.mainSections?.includes(name) ||
        /^(posts?|blog)$/.test(name) ||
        (name && !/^pages?$/.test(name) && areMostlyDated(files, folder)),
    ),
  );
  const datedAtRoot = (sections.get("") ?? []).filter((file) => isDated(file, folder));
  const rootPosts = datedAtRoot.length > [...ofPosts.values()].flat().length ? datedAtRoot : [];
  const isPost = (relative: string): boolean => {
    if (sectionOf(relative)) return ofPosts.has(sectionOf(relative));
    const [top = ""] = relative.split("/");
    // The root's `_index.md` may cascade to every post.
    return SECTION_INDEX.test(top) || rootPosts.some((post) => `${post}/`.startsWith(`${oldPath(top)}/`));
  };

  // The folder of a section that is a draft, and the one that has a draft's name.
  const hidden = markdown
    .filter((file) => ["draft", "cascade.draft"].some((key) => switchAt(folder.frontMatter(oldPath(file)), key, false)))
    .map((file) => (SECTION_INDEX.test(file) ? path.posix.dirname(file) : withoutExtension(file)));

  return (file) => {
    const relative = below(layout.from, file);
    if (relative === undefined) return undefined;
    const inContent = `${isPost(relative) ? layout.posts : layout.pages}/${relative}`;
    if (isMarkdownFile(file)) return !isPost(relative) && standsForList(file, folder) ? REPLACED : [inContent];
    // A bundle's files are published with their post, and so never a draft's.
    const isHeld = foldersAbove(relative).some((above) => bundles.has(above) || hidden.includes(above));
    const isSource = OTHER_CONTENT.test(file) && (!/\.html?$/.test(file) || folder.frontMatter(file));
    return isHeld || isSource ? [inContent] : [inContent, `${STATIC}/${relative}`];
  };
}
