import fs from "node:fs";
import { replaceFile } from "../fs/replace-file.js";
import { pageFile } from "./page-file.js";
import type { OutputContext, SitePage } from "./types.js";

/**
 * React 18 leaves NUL bytes in a page wherever a letter of several bytes did not fit the end of its buffer, and Gatsby
 * has no API that can change the body. In an attribute, a browser would show each as a replacement character.
 * Pages from before `sinceMs` are not read.
 */
export function removeNulBytes({ output }: OutputContext, pages: SitePage[], sinceMs: number): void {
  for (const { path } of pages.filter(({ isOwn }) => isOwn)) {
    const file = output.fileOf(pageFile(path));
    const stat = fs.statSync(file, { throwIfNoEntry: false });
    const bytes = stat && stat.mtimeMs >= sinceMs ? fs.readFileSync(file) : undefined;
    if (!bytes?.includes(0)) continue;
    const temp = output.newTemp();
    fs.writeFileSync(temp, bytes.filter(Boolean));
    replaceFile(temp, file);
  }
}
