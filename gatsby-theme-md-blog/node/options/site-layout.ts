import fs from "node:fs";
import path from "node:path";
import { isScript, resolveImport } from "../fs/imports.js";
import { OptionsError, type Settings } from "./settings.js";

/**
 * The file of the component that the `layout` option names, if it is set.
 * @throws {OptionsError} where there is no such component.
 */
export function siteLayoutFile({ layout, root }: Pick<Settings, "layout" | "root">): string | undefined {
  if (!layout) return undefined;
  const wrong = (cause: string): Error =>
    new OptionsError(`Invalid options for gatsby-theme-md-blog:\n  layout: ${cause}`);
  const file = resolveImport(path.join(root, "gatsby-config"), layout);
  if (!file || !isScript(file)) {
    throw wrong(`there is no component at ${layout}. Give its path from ${root}, such as "./src/components/layout"`);
  }
  if (!/\bdefault\b|\bmodule\.exports\b/.test(fs.readFileSync(file, "utf8"))) {
    throw wrong(`${layout} has no default export. Add \`export default\` to the component`);
  }
  return file;
}
