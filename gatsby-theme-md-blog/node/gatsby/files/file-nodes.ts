import type { Node, NodePluginArgs } from "gatsby";
import { imageFacts } from "../../assets/image-size.js";
import { fileHash } from "../../fs/file-hash.js";
import { withSlashes } from "../../fs/folders.js";
import { describeFile, FILE_OWNER } from "../internals/describe-file.js";

const READ_BY_SHARP = /\.(jpe?g|png|webp|tiff?|avif)$/i;

export interface FileSource {
  id: string;
  file: string;
  /** The node's `sourceInstanceName`. */
  name: string;
  /** Where its `relativePath` starts. */
  folder: string;
  url?: string;
  /** Keeps it from transformers, which go by media type, and end the build on what they cannot parse. */
  opaque?: boolean;
}

export function keepFileNode({ actions }: NodePluginArgs, node: Node): void {
  actions.touchNode(node, FILE_OWNER);
}

export function deleteFileNode({ actions, getNode }: NodePluginArgs, id: string): void {
  const node = getNode(id);
  if (node) actions.deleteNode(node, FILE_OWNER);
}

/** Whether a file can have a node. One query of a corrupt image's `childImageSharp` would end the build. */
export async function isSafeToSource(file: string, { cache }: NodePluginArgs): Promise<boolean> {
  return !READ_BY_SHARP.test(file) || Boolean((await imageFacts(file, cache))?.flawless);
}

/** Creates, updates or keeps the `File` node of a file, or removes it if the file is unusable. */
export async function putFileNode(args: NodePluginArgs, source: FileSource): Promise<{ stored?: unknown }> {
  const { id, file, name, folder, url, opaque } = source;
  const hash = await fileHash(file, args.cache).catch(() => undefined);
  const existing = args.getNode(id);
  if (existing && existing.internal.contentDigest === hash) {
    if (existing.absolutePath === withSlashes(file)) {
      keepFileNode(args, existing);
      return {};
    }
    // Gatsby ignores a new node with the old digest.
    deleteFileNode(args, id);
  }
  const isUsable = hash && (await isSafeToSource(file, args));
  const node = isUsable && (await describeFile(file, id, { name, path: folder }).catch(() => undefined));
  if (!node) {
    deleteFileNode(args, id);
    return {};
  }
  node.internal.contentDigest = hash;
  if (opaque) node.internal.mediaType = "application/octet-stream";
  // Handed back, not awaited: under `gatsby develop` it settles only after the running API has returned.
  return { stored: args.actions.createNode({ ...node, ...(url && { url }) }, FILE_OWNER) };
}
