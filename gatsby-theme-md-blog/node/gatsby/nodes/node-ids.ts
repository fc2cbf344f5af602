import type { NodePluginArgs } from "gatsby";

type Ids = Pick<NodePluginArgs, "createNodeId">;

export const fileNodeId = ({ createNodeId }: Ids, file: string): string => createNodeId(`entry file ${file}`);

/** From the id of its `File`, so that a `MarkdownRemark` node finds its post with no search. */
export const entryNodeId = ({ createNodeId }: Ids, fileId: string): string => createNodeId(`entry ${fileId}`);

export const entryIdOfFile = (ids: Ids, file: string): string => entryNodeId(ids, fileNodeId(ids, file));

export const termNodeId = ({ createNodeId }: Ids, path: string): string => createNodeId(`term ${path}`);

export const listNodeId = ({ createNodeId }: Ids, path: string): string => createNodeId(`list ${path}`);

/** A `File` for each URL of `remoteFiles.fields`, since one node may hold any number of URLs. */
export const downloadId = ({ createNodeId }: Ids, url: string): string => createNodeId(`url ${url}`);
