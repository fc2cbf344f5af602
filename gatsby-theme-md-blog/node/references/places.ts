import path from "node:path";
import type { Entry } from "../content/entry.js";
import { stemOf } from "../fs/file-kinds.js";
import { contentFolders } from "../options/folders.js";
import type { Settings } from "../options/settings.js";

export type Origin = Pick<Entry, "file" | "path">;

export const withoutDate = (name: string): string => name.replace(/^\d{4}-\d{1,2}-\d{1,2}[-_ ]+/, "");

/** The path in the site at which a browser arrives by a link on the page `from`. */
export function pathFromPage(reference: string, from: Origin): string {
  if (reference.startsWith("/")) return path.posix.normalize(reference);
  return path.posix.join(from.path.replace(/[^/]*$/, ""), reference.replace(/(^|\/)\.\.?$/, "$&/"));
}

/** The absolute paths that a reference may mean, the likeliest first. */
export function placesOf(reference: string, from: Origin, settings: Settings): string[] {
  const { assetPath, staticPath, root } = settings;
  const content = contentFolders(settings).map(({ folder }) => folder);
  const ofPosts = contentFolders(settings).flatMap(({ kind, folder }) => (kind === "post" ? folder : []));
  const under = (folders: string[], relative: string): string[] => folders.map((folder) => path.join(folder, relative));
  // People write a folder's own name too: `assets/a.png`, `/static/a.png`.
  const parents = [...new Set([...ofPosts, ...assetPath].map((folder) => path.dirname(folder))), root];
  const fromRoot = (sitePath: string): string[] => under([staticPath, ...assetPath, ...content, ...parents], sitePath);

  if (reference.startsWith("@/")) return under([...content, ...parents, ...assetPath], reference.slice(2));
  const folder = path.dirname(from.file);
  const name = stemOf(from.file);
  const namedLikePost = [name, withoutDate(name)].map((like) => path.join(folder, like));
  if (reference.startsWith("/")) {
    const sitePath = pathFromPage(reference, from);
    // Some editors write a slash before a file that is beside the post.
    return [...fromRoot(sitePath), ...under([folder, ...namedLikePost], sitePath)];
  }
  return [
    ...under([folder, ...namedLikePost, ...assetPath, ...parents, staticPath], reference),
    // Other generators leave a path to the browser, which counts from the page's URL and not from its file.
    ...(settings.dialect || reference.startsWith("../") ? under([staticPath], pathFromPage(reference, from)) : []),
  ];
}
