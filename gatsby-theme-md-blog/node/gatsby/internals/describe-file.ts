import type { NodeInput } from "gatsby";
import { lazily } from "../../fs/memoize.js";
import { privateFunction } from "./assumption.js";

/** Gatsby lets one plugin own a type, and `File` is this one's. An action takes it as its second argument. */
export const FILE_OWNER = { name: "gatsby-source-filesystem" };

type CreateFileNode = (file: string, createId: () => string, options: object) => Promise<NodeInput>;

const createFileNode = lazily(() =>
  privateFunction<CreateFileNode>("gatsby-source-filesystem/create-file-node", "createFileNode"),
);

/** The `File` node that gatsby-source-filesystem would make. It does not read the file: the caller sets the digest. */
export function describeFile(file: string, id: string, source: { name: string; path: string }): Promise<NodeInput> {
  return createFileNode()(file, () => id, { ...source, fastHash: true });
}
