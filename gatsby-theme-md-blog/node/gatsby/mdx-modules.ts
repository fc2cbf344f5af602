import fs from "node:fs";
import path from "node:path";
import { digestOf } from "../fs/digest.js";
import { inSite } from "../fs/folders.js";
import { pageFile } from "../outputs/page-file.js";
import type { SourcedBlog } from "./context.js";
import { MODULE_FOLDER } from "./internals/mdx-pages.js";
import { isDeveloping } from "./internals/state.js";

const textOf = (file: string): string | undefined => (fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined);

/** Writes the module of each MDX post that needs React. Gives the modules' files, by those of their posts. */
export function writeMdxModules({ blog: { settings }, entries }: SourcedBlog): Map<string, string> {
  const folder = path.join(settings.root, MODULE_FOLDER);
  const modules = new Map<string, string>();
  for (const { entry, body } of entries) {
    if (!body.module) continue;
    // Every page lists the names of all chunks, so a name must not give an unlisted post away.
    const file = path.join(folder, `${digestOf(inSite(entry.file, settings))}.js`);
    modules.set(entry.file, file);
    if (textOf(file) === body.module) continue;
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(file, body.module);
  }
  // Under develop, webpack would miss a module before Gatsby has dropped its page.
  if (isDeveloping() || !fs.existsSync(folder)) return modules;
  const wanted = new Set(modules.values());
  for (const file of fs.readdirSync(folder).map((name) => path.join(folder, name)))
    if (!wanted.has(file)) fs.rmSync(file);
  return modules;
}

/** Warns of each built page that has its post's text but not its components. */
export function checkMdxPages({ entries, outputs, report }: SourcedBlog): void {
  for (const { entry } of entries.filter(({ body }) => body.module)) {
    if (textOf(outputs.output.fileOf(pageFile(entry.path)))?.includes(' data-md-blog-mdx=""') !== false) continue;
    report({
      severity: "warning",
      kind: "components-not-shown",
      file: entry.file,
      message: "the page has none of this post's components, as a shadow changes `html` or does not show it",
      fix: "Give the post's `html`, as it is, to the theme's Body.",
    });
  }
}
