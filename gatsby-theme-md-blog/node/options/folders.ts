import fs from "node:fs";
import path from "node:path";
import { absolutePath, isInside } from "../fs/folders.js";
import { memoized } from "../fs/memoize.js";
import { editionsOf } from "./editions.js";
import type { Settings } from "./settings.js";

/** A folder of posts or of plain pages. */
export interface ContentFolder {
  kind: "post" | "page";
  /** Absolute. */
  folder: string;
  /** The language of all that is in it. */
  lang?: string;
  section?: string;
}

/** A section's folder, for the site's own language. */
export function sectionFolder(name: string, { sections, root, contentPath }: Settings): string {
  const own = sections[name]?.contentPath;
  return own ? absolutePath(root, own) : path.join(path.dirname(contentPath), name);
}

/** A language with a `contentPath` of its own has each section beside that, or inside it if the site's is inside. */
function sectionFolders(posts: string, lang: string | undefined, settings: Settings): ContentFolder[] {
  return Object.keys(settings.sections).map((section) => {
    const ofSite = sectionFolder(section, settings);
    const relative = isInside(ofSite, settings.contentPath)
      ? path.relative(settings.contentPath, ofSite)
      : `../${section}`;
    return { kind: "post", folder: lang ? path.join(posts, relative) : ofSite, lang, section };
  });
}

function listFolders(settings: Settings): ContentFolder[] {
  const folders: ContentFolder[] = [
    { kind: "post", folder: settings.contentPath },
    { kind: "page", folder: settings.pagesPath },
    ...sectionFolders(settings.contentPath, undefined, settings),
  ];
  for (const { own, locale: lang } of editionsOf(settings)) {
    const posts = own?.contentPath && path.resolve(settings.root, own.contentPath);
    if (posts) folders.push({ kind: "post", folder: posts, lang }, ...sectionFolders(posts, lang, settings));
    if (own?.pagesPath) folders.push({ kind: "page", folder: path.resolve(settings.root, own.pagesPath), lang });
  }
  return folders.filter(({ folder }, at) => folders.findIndex((other) => other.folder === folder) === at);
}

const listed = new WeakMap<Settings, ContentFolder[]>();

/** Every folder that is read for Markdown: the site's, then each language's. One that is named twice counts once. */
export function contentFolders(settings: Settings): ContentFolder[] {
  return memoized(listed, settings, () => listFolders(settings));
}

/** The content folder that a file belongs to: of those around it, the nearest. */
export function contentFolderOf(file: string, settings: Settings): ContentFolder | undefined {
  const around = contentFolders(settings).filter(({ folder }) => isInside(file, folder));
  return around.sort((a, b) => b.folder.length - a.folder.length)[0];
}

/** The folder from which an old generator counts a file's path: for a section, the one that holds the section. */
export function oldTopOf({ folder, section }: Pick<ContentFolder, "folder" | "section">, settings: Settings): string {
  if (!section) return folder;
  const around = contentFolders(settings).findLast((one) => !one.section && isInside(folder, one.folder));
  return around?.folder ?? path.dirname(folder);
}

/** The folder that a directive names: `src`, `/src` and `./src` are all the site's `src`. */
export function siteFolder(folder: string, { root }: Pick<Settings, "root">, known: string[] = []): string {
  const absolute = absolutePath(root, folder);
  const isMeantAbsolute = [root, ...known].some((other) => isInside(absolute, other));
  return isMeantAbsolute && folder !== `/${path.basename(root)}` ? absolute : path.resolve(root, `./${folder}`);
}

/** The folders from which a post may publish a file. */
export function allowedFolders(settings: Settings): string[] {
  return [...contentFolders(settings).map(({ folder }) => folder), ...settings.assetPath, settings.staticPath];
}

/** A folder of `fileFields.dirs`, which may also be an absolute path outside the site. */
export function fieldFolder(folder: string, settings: Settings): string {
  const inTheSite = siteFolder(folder, settings, allowedFolders(settings));
  const isElsewhere = path.isAbsolute(folder) && path.dirname(folder) !== path.parse(folder).root;
  return isElsewhere && !fs.existsSync(inTheSite) && fs.existsSync(folder) ? absolutePath(folder) : inTheSite;
}

export function fieldFolders(settings: Settings): string[] {
  const { dirs } = settings.fileFields;
  const folders = typeof dirs === "string" ? [dirs] : Array.isArray(dirs) ? dirs : Object.keys(dirs);
  return folders.map((folder) => fieldFolder(folder, settings));
}
