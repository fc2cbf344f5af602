import diagrams from "../styles/diagrams";
import folds from "../styles/folds";
import included from "../styles/included";
import languageMenu from "../styles/language-menu";
import languageSwitch from "../styles/language-switch";
import postExtras from "../styles/post-extras";
import tabs from "../styles/tabs";
import { compileExtra, type ExtraName } from "./extras";
import { tagOfClass } from "./tag-pattern";

const EXTRAS: { name: ExtraName; mark: RegExp; css: string }[] = [
  { name: "diagrams", mark: tagOfClass("figure", "md-blog-diagram"), css: compileExtra(diagrams) },
  { name: "folds", mark: tagOfClass("details", "md-blog-callout"), css: compileExtra(folds) },
  { name: "included", mark: tagOfClass("div", "md-blog-included"), css: compileExtra(included) },
  { name: "languageMenu", mark: /<details class="md-blog-language-switch/, css: compileExtra(languageMenu) },
  { name: "languageSwitch", mark: tagOfClass("a", "md-blog-language-switch"), css: compileExtra(languageSwitch) },
  { name: "postExtras", mark: /class="md-blog-(profile|share|edit|pinned)[" ]/, css: compileExtra(postExtras) },
  { name: "tabs", mark: /<md-blog-tabs[\s>]/, css: compileExtra(tabs) },
];

/** The styles that a built page needs beyond those of every page. extras.ts finds the same in the browser. */
export function extraStylesFor(html: string): { name: ExtraName; css: string }[] {
  return EXTRAS.filter(({ mark }) => mark.test(html));
}
