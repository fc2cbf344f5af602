import path from "node:path";
import type { SourceNodesArgs } from "gatsby";
import pLimit from "p-limit";
import type { Blog } from "../../blog/open-blog.js";
import { stampOf } from "../../fs/file-hash.js";
import { isMarkdownFile, isTransformable } from "../../fs/file-kinds.js";
import { inSite, isInside } from "../../fs/folders.js";
import { contentFolders, fieldFolders } from "../../options/folders.js";
import type { Settings } from "../../options/settings.js";
import type { GatsbyContext } from "../context.js";
import { keepFieldDownloads } from "../file-fields/downloads.js";
import { deleteFileNode, putFileNode, type FileSource } from "./file-nodes.js";
import { sourcedByOthers } from "./other-sources.js";
import { privateFiles } from "./private-files.js";

/** The deepest folder first, so that a file belongs to the one nearest to it. */
function namedFolders(settings: Settings): { name: string; folder: string }[] {
  return [
    ...contentFolders(settings).map(({ kind, folder }) => ({ name: `${kind}s`, folder })),
    ...settings.assetPath.map((folder) => ({ name: "assets", folder })),
    { name: "static", folder: settings.staticPath },
    ...fieldFolders(settings).map((folder) => ({ name: inSite(folder, settings), folder })),
  ].sort((one, other) => other.folder.length - one.folder.length);
}

function localSources(args: SourceNodesArgs, settings: Settings, files: string[]): FileSource[] {
  const isSourced = sourcedByOthers(args, settings.root);
  const folders = namedFolders(settings);
  return files.flatMap((file) => {
    const home = folders.find(({ folder }) => isInside(file, folder));
    if (!home || isSourced(file)) return [];
    const isStatic = isInside(file, settings.staticPath);
    // It may be a draft that could not be read, and `publicURL` would publish it.
    if (isMarkdownFile(file) && !isStatic) return [];
    const id = args.createNodeId(`file ${home.name} ${home.folder} ${file}`);
    return { ...home, id, file, opaque: isStatic && isTransformable(file) };
  });
}

/** Gives each file of the theme's folders, and each download, a `File` node. A later call makes only the changes. */
export async function sourceFiles(
  args: SourceNodesArgs,
  context: GatsbyContext,
  blog: Blog,
  downloads: { file: string; url: string }[],
): Promise<void> {
  const { settings, index, content } = blog;
  // The nodes of posts and pages are made with their cleaned text.
  const skip = new Set([...content.entries, ...content.withheld].map((entry) => entry.file));
  const held = privateFiles(blog);
  const files = [...index.files.keys()].filter((file) => !skip.has(file) && !held.has(file));
  const remote = downloads.map(({ file, url }) => {
    const id = args.createNodeId(`download ${file}`);
    return { id, file, url, name: "remote", folder: path.dirname(file), opaque: isTransformable(file) };
  });
  const sources = new Map([...localSources(args, settings, files), ...remote].map((source) => [source.id, source]));
  const before = context.fileStamps;
  const stamps = new Map<string, string | undefined>();
  context.fileStamps = stamps;

  if (!before) keepFieldDownloads(args);
  for (const id of before?.keys() ?? []) if (!sources.has(id)) deleteFileNode(args, id);
  const changed = [...sources.values()].filter(({ id, file }) => {
    const stat = index.files.get(file);
    stamps.set(id, stat && stampOf(stat));
    return !stat || before?.get(id) !== stamps.get(id);
  });
  const fewAtOnce = pLimit(16);
  await Promise.all(changed.map((source) => fewAtOnce(putFileNode, args, source)));
}
