import type { Node, SourceNodesArgs } from "gatsby";
import { bodyDigest } from "../../content/body-digest.js";
import type { Entry } from "../../content/entry.js";
import { digest } from "../../fs/digest.js";
import { contentFolderOf } from "../../options/folders.js";
import type { Settings } from "../../options/settings.js";
import { describeFile, FILE_OWNER } from "../internals/describe-file.js";
import { fileNodeId } from "./node-ids.js";
import type { NodeWriter } from "./node-writer.js";

/** The `File` of an entry carries the cleaned text, because the transformer reads only UTF-8 and valid YAML. */
export function writeFileNode(
  args: SourceNodesArgs,
  nodes: NodeWriter,
  entry: Entry,
  frontMatter: string,
  settings: Settings,
): Promise<void> {
  const id = fileNodeId(args, entry.file);
  const home = contentFolderOf(entry.file, settings);
  const source = { name: `md-blog-${entry.kind}s`, path: home?.folder ?? settings.contentPath };

  return nodes.write(id, digest([source, frontMatter, bodyDigest(entry)]), FILE_OWNER.name, async () => {
    const node = await describeFile(entry.file, id, source);
    return { ...node, internal: { ...node.internal, mediaType: "text/markdown", content: frontMatter + entry.body } };
  });
}

/** The node that gatsby-transformer-remark made of an entry's `File`. */
export function markdownNodeOf(args: SourceNodesArgs, entry: Entry): Node {
  const children = args.getNode(fileNodeId(args, entry.file))?.children ?? [];
  const node = children.map((id) => args.getNode(id)).find((child) => child?.internal.type === "MarkdownRemark");
  if (!node) throw new Error(`gatsby-transformer-remark made no node of ${entry.file}`);
  return node;
}
