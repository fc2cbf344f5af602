import { publishCopy } from "../assets/position/index.js";
import { fileHash } from "../fs/file-hash.js";
import { pageFile } from "./page-file.js";
import type { OutputContext, PublishedBlog } from "./types.js";

/** Copies posts' files to their places beside the pages. A page or a static file at such a place stays. */
export async function copyBesidePages(
  { output, store }: OutputContext,
  { keptFiles, pages }: PublishedBlog,
): Promise<void> {
  if (!keptFiles?.size) return;
  const taken = new Set(pages.map(({ path }) => pageFile(path)));
  for (const [sitePath, file] of keptFiles) {
    if (taken.has(sitePath) || output.isStatic(sitePath)) continue;
    output.claim(sitePath);
    const isCurrent =
      output.exists(sitePath) && (await fileHash(output.fileOf(sitePath), store)) === (await fileHash(file, store));
    if (!isCurrent) await publishCopy(output, sitePath, file);
  }
}
