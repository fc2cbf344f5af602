import { createRequire } from "node:module";
import type { NodeInput } from "gatsby";

/** Gatsby lets one plugin own a type, and `File` is this one's. */
export const FILE_OWNER = { name: "gatsby-source-filesystem" };

const { createFileNode } = createRequire(import.meta.url)("gatsby-source-filesystem/create-file-node") as {
  createFileNode(file: string, createId: () => string, options: object): Promise<NodeInput>;
};

/** The `File` node that gatsby-source-filesystem would make. It does not read the file: the caller sets the digest. */
export function describeFile(file: string, id: string, source: { name: string; path: string }): Promise<NodeInput> {
  return createFileNode(file, () => id, { ...source, fastHash: true });
}
