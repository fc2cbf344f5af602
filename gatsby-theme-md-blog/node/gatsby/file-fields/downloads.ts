import path from "node:path";
import type { Node, NodePluginArgs } from "gatsby";
import type { Download, Downloader } from "../../assets/remote/downloader.js";
import { isTransformable } from "../../fs/file-kinds.js";
import { warning } from "../../references/complaints.js";
import type { Complaint } from "../../references/types.js";
import { isDeveloping } from "../internals/state.js";
import { deleteFileNode, isSafeToSource, keepFileNode, putFileNode } from "../files/file-nodes.js";
import { downloadId } from "../nodes/node-ids.js";

/** The `sourceInstanceName` of the files of `remoteFiles.fields`. */
const NAME = "remote-fields";

const downloadNodes = ({ getNodesByType }: NodePluginArgs): Node[] =>
  getNodesByType("File").filter((node) => node.sourceInstanceName === NAME);

/** They are made after sourcing, so Gatsby would drop them as stale, and run their queries again, in every build. */
export function keepFieldDownloads(args: NodePluginArgs): void {
  for (const node of downloadNodes(args)) keepFileNode(args, node);
}

async function fetchFile(url: string, downloader: Downloader, args: NodePluginArgs): Promise<Download> {
  const download = await downloader.download(url.replace(/^\/\//, "https://"), "any");
  if ("failure" in download) return download;
  const isErrorPage = download.file.endsWith(".html") && !/\.html?($|[?#])/i.test(url);
  if (isErrorPage) return { failure: "it is an HTML page, not a file" };
  return (await isSafeToSource(download.file, args)) ? download : { failure: "it is not a readable image" };
}

/** Leaves a `File` node for each of these URLs that can be had, and for no other. Gives the complaints by URL. */
export async function downloadFields(
  args: NodePluginArgs,
  urls: Set<string>,
  downloader: Downloader,
): Promise<Map<string, Complaint>> {
  const complaints = new Map<string, Complaint>();
  const unused = new Set(downloadNodes(args).map((node) => node.id));

  async function source(url: string): Promise<void> {
    const download = await fetchFile(url, downloader, args);
    if ("failure" in download) {
      complaints.set(url, warning("download-failed", `cannot download ${url}: ${download.failure}`));
      return;
    }
    const { file, stale } = download;
    if (stale) complaints.set(url, warning("download-stale", `using an earlier copy of ${url}: ${stale}`));
    const id = downloadId(args, url);
    unused.delete(id);
    const opaque = isTransformable(file);
    const { stored } = await putFileNode(args, { id, file, url, name: NAME, folder: path.dirname(file), opaque });
    if (!isDeveloping()) await stored;
  }

  await Promise.all([...urls].map(source));
  for (const id of unused) deleteFileNode(args, id);
  return complaints;
}
