import type { NodePluginArgs } from "gatsby";
import { memoized } from "../../fs/memoize.js";

type Ids = Pick<NodePluginArgs, "createNodeId">;

/** Gatsby makes an id from a name and the plugin's, slowly, and each run asks for that of an entry a dozen times. */
const idsByName = new Map<string, string>();
const cachedId = ({ createNodeId }: Ids, name: string): string => memoized(idsByName, name, () => createNodeId(name));

export const fileNodeId = (ids: Ids, file: string): string => cachedId(ids, `entry file ${file}`);

/** From the id of its `File`, so that a `MarkdownRemark` node finds its post with no search. */
export const entryNodeId = (ids: Ids, fileId: string): string => cachedId(ids, `entry ${fileId}`);

export const entryIdOfFile = (ids: Ids, file: string): string => entryNodeId(ids, fileNodeId(ids, file));

export const termNodeId = ({ createNodeId }: Ids, path: string): string => createNodeId(`term ${path}`);

export const listNodeId = ({ createNodeId }: Ids, path: string): string => createNodeId(`list ${path}`);

/** A `File` for each URL of `remoteFiles.fields`, since one node may hold any number of URLs. */
export const downloadId = ({ createNodeId }: Ids, url: string): string => createNodeId(`url ${url}`);
