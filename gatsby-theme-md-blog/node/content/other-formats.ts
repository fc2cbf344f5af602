import fs from "node:fs";
import type { Report } from "../problems/problem.js";

// Whether a file of that format is a post only if it has front matter.
const NEEDS_FRONT_MATTER = new Map([
  ...[".mdx", ".adoc", ".asciidoc", ".rst", ".org", ".textile", ".rmd", ".qmd"].map(
    (format) => [format, false] as const,
  ),
  ...[".html", ".htm"].map((format) => [format, true] as const),
]);

function hasFrontMatter(file: string): boolean {
  const start = Buffer.alloc(64);
  try {
    const handle = fs.openSync(file, "r");
    fs.readSync(handle, start);
    fs.closeSync(handle);
  } catch {
    return false;
  }
  return /^\s*(---|\+\+\+)/.test(start.toString());
}

function fixFor(format: string): string {
  if (format === ".mdx")
    return "Set `markdown: { mdx: true }` in the theme's options. The build then runs the code in them.";
  return format.startsWith(".htm") ? "Rename each to .md: Markdown may hold HTML." : "Convert each to a .md file.";
}

/** One warning a format, for the posts that are written in something other than Markdown. */
export function reportOtherFormats(files: string[], report: Report): void {
  for (const [format, needsFrontMatter] of NEEDS_FRONT_MATTER) {
    const found = files.filter(
      (file) => file.toLowerCase().endsWith(format) && (!needsFrontMatter || hasFrontMatter(file)),
    );
    if (!found.length) continue;
    report({
      severity: "warning",
      kind: "unsupported-format",
      file: found[0],
      message: `${found.length} ${format} ${found.length === 1 ? "file is" : "files are"} not read: ${format === ".mdx" ? "markdown.mdx is off" : "only Markdown is"}`,
      fix: fixFor(format),
    });
  }
}
