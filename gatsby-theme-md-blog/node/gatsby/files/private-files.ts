import fs from "node:fs";
import path from "node:path";
import type { NodePluginArgs } from "gatsby";
import { copyWithoutPosition, hasPosition } from "../../assets/position/index.js";
import { replaceFile } from "../../fs/replace-file.js";
import type { Blog } from "../../blog/open-blog.js";
import { inPrivateBundle } from "../../content/bundles.js";
import { fileHash } from "../../fs/file-hash.js";
import type { Run } from "../../pipeline/context.js";

// `File.publicURL` and `childImageSharp` write to `public/static/<the file's hash>/`, past the theme's publisher.

/** The files in the folders of posts that have no page, but for the covers of posts that have one. */
export function privateFiles({ content, settings, index, resolve }: Blog): Set<string> {
  const files = new Set([...index.files.keys()].filter(inPrivateBundle(content, settings)));
  for (const entry of files.size ? content.entries : []) {
    for (const image of [entry.cover, entry.socialImage]) {
      const target = image && resolve(image.reference, entry, "image");
      if (target?.type === "file") files.delete(target.file);
    }
  }
  return files;
}

/** Takes the position out of what `publicURL` copied, and removes what `gatsby develop` left of private files. */
export async function cleanQueriedFiles(
  { getNodesByType }: NodePluginArgs,
  { blog, store, outputs }: Run,
): Promise<void> {
  const { output } = outputs;
  const folder = output.fileOf("/static");
  if (!fs.existsSync(folder)) return;
  const written = new Set(fs.readdirSync(folder));
  const nodes = getNodesByType("File").filter((node) => written.has(node.internal.contentDigest));

  for (const { internal, absolutePath, base, sourceInstanceName } of nodes) {
    const isOurs =
      blog.index.files.has(path.resolve(String(absolutePath))) || /^remote(-fields)?$/.test(String(sourceInstanceName));
    const copy = path.join(folder, internal.contentDigest, String(base));
    if (!isOurs || !fs.existsSync(copy) || !(await hasPosition(copy, store))) continue;
    // Not claimed, as the next build would then remove a file that a cached query still names.
    const temp = output.newTemp();
    await copyWithoutPosition(copy, temp);
    replaceFile(temp, copy);
  }

  const inUse = new Set(nodes.map((node) => node.internal.contentDigest));
  for (const file of privateFiles(blog)) {
    const hash = await fileHash(file, store, blog.index).catch(() => "");
    if (written.has(hash) && !inUse.has(hash)) fs.rmSync(path.join(folder, hash), { recursive: true, force: true });
  }
}

/** Removes the unused chunks of posts, and webpack's copies of their files, which an earlier release left unclaimed. */
export function removeLegacyBundles({ blog, outputs: { output } }: Run, bundled: Set<string>): void {
  const namesIn = (folder: string): string[] => (fs.existsSync(folder) ? fs.readdirSync(folder) : []);
  const contentNames = new Set([...blog.index.files.keys()].map((file) => path.basename(file)));
  const isCopy = (name: string): boolean =>
    contentNames.has(/^(.+)-[\da-f]{32}(\.\w+)$/.exec(name)?.slice(1).join("") ?? "");
  const chunks = namesIn(output.folder).filter((name) => /^component---.*-md-blog-mdx-/.test(name));
  const copies = namesIn(output.fileOf("/static")).filter(isCopy);
  for (const sitePath of [...chunks.map((name) => `/${name}`), ...copies.map((name) => `/static/${name}`)]) {
    if (!bundled.has(sitePath) && !output.isStatic(sitePath)) fs.rmSync(output.fileOf(sitePath), { force: true });
  }
}
