import type { Node } from "gatsby";
import { withSlashes } from "../../fs/folders.js";

/** The part of a resolver's context that finds nodes. */
export interface NodeFinder {
  nodeModel: { findOne(args: { type: string; query: object }): Promise<unknown> };
}

/** Gatsby runs the query again when the file changes and, if there is none, when any file is added. */
export async function fileNodeWhere(context: NodeFinder, filter: object): Promise<Node | null> {
  return ((await context.nodeModel.findOne({ type: "File", query: { filter } })) as Node | undefined) ?? null;
}

export function fileNodeByPath(context: NodeFinder, absolutePath: string): Promise<Node | null> {
  return fileNodeWhere(context, { absolutePath: { eq: withSlashes(absolutePath) } });
}
