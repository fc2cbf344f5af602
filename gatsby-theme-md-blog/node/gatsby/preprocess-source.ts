import type { PreprocessSourceArgs } from "gatsby";
import { gatsbyState } from "./internals/state.js";

const TEMPLATE =
  /\/gatsby-theme-md-blog\/(src\/)?templates\/(post|page|list|archive|terms|authors?|search|not-found)\.[jt]sx?$/;

/** Hides the query of a template that is shadowed or makes no page, which Gatsby would warn of. */
export function preprocessSource(args: PreprocessSourceArgs): string | undefined {
  const file = args.filename.replaceAll("\\", "/");
  if (!TEMPLATE.test(file)) return undefined;
  const isUsed = [...gatsbyState(args).components.keys()].some((component) => component.split("?")[0] === file);
  return isUsed ? undefined : "export {};";
}
