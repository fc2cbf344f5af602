import fs from "node:fs";
import path from "node:path";
import { isMarkdownFile, isMdxFile } from "../fs/file-kinds.js";
import { isInside } from "../fs/folders.js";
import { allowedFolders, contentFolders } from "../options/folders.js";
import type { Settings } from "../options/settings.js";
import { describeError, type Report } from "../problems/problem.js";
import { asIntroduction } from "./introductions.js";
import { reportOtherFormats } from "./other-formats.js";
import type { Source } from "./source.js";

// Read-mes, in any language, and what editors leave behind.
const NOT_A_POST = /^readme(\.[a-z]{2}([-_][a-z]+)?)?\.[a-z]+$|^#.*#$|^~\$/i;
const isIndex = ({ file }: Source): boolean => /^_index(\.[a-z]{2}([-_][a-z]+)?)?\.[a-z]+$/i.test(path.basename(file));

/** Whether a file that was found in a content folder is read as a post or a page. */
function isContent(file: string, { markdown }: Settings): boolean {
  return isMarkdownFile(file) && (markdown.mdx || !isMdxFile(file));
}

/** Each file below a folder, once, under its own name rather than a link's where it has both. */
function listFiles(top: string, skipped: string[], report: Report): string[] {
  const files: string[] = [];
  const seen = new Set<string>();
  const links: string[] = [];

  const visit = (item: string, real: string, isFolder: boolean): void => {
    if (seen.has(real)) return;
    if (!isFolder) {
      if (NOT_A_POST.test(path.basename(item))) return;
      seen.add(real);
      files.push(item);
      return;
    }
    seen.add(real);
    for (const child of fs.readdirSync(item, { withFileTypes: true })) {
      const next = path.join(item, child.name);
      if (child.name.startsWith(".") || child.name === "node_modules" || skipped.includes(next)) continue;
      if (child.isSymbolicLink()) links.push(next);
      else if (child.isFile() || child.isDirectory()) {
        attempt(next, () => visit(next, path.join(real, child.name), child.isDirectory()));
      }
    }
  };

  const attempt = (file: string, action: () => void): void => {
    try {
      action();
    } catch (error) {
      const isBrokenLink = ["ENOENT", "ELOOP"].includes((error as NodeJS.ErrnoException).code ?? "");
      const message = isBrokenLink ? "this link leads nowhere" : `cannot be read: ${describeError(error)}`;
      report({ severity: isBrokenLink ? "warning" : "error", kind: "unreadable-file", file, message });
    }
  };

  if (!fs.existsSync(top)) return [];
  attempt(top, () => visit(top, fs.realpathSync(top), true));
  for (const link of links) {
    attempt(link, () => {
      const real = fs.realpathSync(link);
      const stats = fs.statSync(real);
      // A link to a folder above would bring in the whole site.
      const leadsUp = stats.isDirectory() && isInside(fs.realpathSync(top), real);
      if (!leadsUp && (stats.isFile() || stats.isDirectory())) visit(link, real, stats.isDirectory());
    });
  }
  return files.sort();
}

/** The Markdown files of the posts, the plain pages and the introductions. */
export function discover(settings: Settings, report: Report): Source[] {
  const skipped = [...allowedFolders(settings), path.join(settings.root, "public")];
  const found = contentFolders(settings).flatMap((home) =>
    listFiles(home.folder, skipped, report).map((file) => ({ ...home, file })),
  );
  reportOtherFormats(
    found.filter((source) => !isContent(source.file, settings) && !isIndex(source)).map(({ file }) => file),
    report,
  );
  return found
    .filter(({ file }) => isContent(file, settings))
    .flatMap((source) => (isIndex(source) ? (asIntroduction(source, settings, report) ?? []) : source));
}
