import fs from "node:fs";
import { replaceFile } from "../fs/replace-file.js";
import { withOneMain } from "./one-main.js";
import { pageFile } from "./page-file.js";
import type { OutputContext, SitePage } from "./types.js";

/**
 * React 18 leaves NUL bytes in a page wherever a letter of several bytes did not fit the end of its buffer. In an
 * attribute, a browser would show each as a replacement character.
 */
const withoutNul = (bytes: Buffer): Buffer => (bytes.includes(0) ? Buffer.from(bytes.filter(Boolean)) : bytes);

/** Rewrites the built pages that need it, as Gatsby has no API that can change the body. Those from before `sinceMs` are not read. */
export function mendPages({ output, settings }: OutputContext, pages: SitePage[], sinceMs: number): void {
  // A page of the site's own may render the theme's layout.
  for (const { path, isOwn } of pages.filter(({ isOwn }) => isOwn || settings.layout)) {
    const file = output.fileOf(pageFile(path));
    const stat = fs.statSync(file, { throwIfNoEntry: false });
    if (!stat || stat.mtimeMs < sinceMs) continue;
    const built = fs.readFileSync(file);
    let bytes = isOwn ? withoutNul(built) : built;
    if (settings.layout) bytes = Buffer.from(withOneMain(bytes.toString()));
    if (bytes.equals(built)) continue;
    const temp = output.newTemp();
    fs.writeFileSync(temp, bytes);
    replaceFile(temp, file);
  }
}
