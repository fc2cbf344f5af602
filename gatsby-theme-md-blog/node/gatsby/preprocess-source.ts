import type { PreprocessSourceArgs } from "gatsby";
import { filesBelow } from "../fs/folders.js";
import { THEME } from "../fs/theme-name.js";
import { shadowFolders, shadowKey } from "../shadows/shadowable.js";
import { gatsbyState } from "./internals/state.js";

const TEMPLATE =
  /\/gatsby-theme-md-blog\/(src\/)?templates\/(post|page|list|archive|terms|authors?|search|not-found)\.[jt]sx?$/;

function hasOwnFragments(args: PreprocessSourceArgs): boolean {
  const { program, flattenedPlugins } = gatsbyState(args);
  return shadowFolders(program.directory, flattenedPlugins).some((folder) =>
    filesBelow(folder).some((name) => shadowKey(name) === "internal/fragments.js"),
  );
}

/**
 * Hides the query of a template that is shadowed or makes no page, which Gatsby would warn of, and the fragments where
 * a site has its own copy, since two of one name that differ stop a build.
 */
export function preprocessSource(args: PreprocessSourceArgs): string | undefined {
  const file = args.filename.replaceAll("\\", "/");
  if (file.endsWith(`/${THEME}/src/internal/fragments.ts`) && hasOwnFragments(args)) return "export {};";
  if (!TEMPLATE.test(file)) return undefined;
  const isUsed = [...gatsbyState(args).components.keys()].some((component) => component.split("?")[0] === file);
  return isUsed ? undefined : "export {};";
}
