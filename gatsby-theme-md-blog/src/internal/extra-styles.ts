import stylesByFile from "!!./styles-loader.cjs!./extras";
import { compileExtra, type ExtraName } from "./extras";
import { BUILT_EXTRAS } from "./find-extras";

const STYLES = BUILT_EXTRAS.filter(({ styles }) => styles).map(({ name, file, isIn }) => ({
  name,
  isIn,
  css: compileExtra(stylesByFile[file] ?? ""),
}));

/** The styles of the widgets in a built page. */
export function extraStylesFor(html: string): { name: ExtraName; css: string }[] {
  return STYLES.filter(({ isIn }) => isIn(html));
}
