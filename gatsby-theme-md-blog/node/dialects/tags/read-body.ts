import type { Settings } from "../../options/settings.js";
import type { ShortcodePost } from "../../options/shortcode-options.js";
import type { Body } from "../../scanning/body.js";
import type { Dialect, Rewriting } from "../dialect.js";
import { ownShortcodes, ownVariables } from "./own-tags.js";
import { ANY_TAGS, translateTags } from "./translate.js";
import type { UnknownTag } from "./unknown-tags.js";

/** A body as the theme's parser needs it: rewritten by the dialect's rules, with its template tags translated. */
export function readBody(
  written: Body,
  { post, ...rewriting }: Pick<Rewriting, "file" | "frontMatter" | "report"> & { post: ShortcodePost },
  { tags = ANY_TAGS, rewrite }: Dialect,
  { siteUrl = "", markdown: { shortcodes, variables } }: Settings,
): { body: Body; unknownTags: UnknownTag[] } {
  const unknownTags: UnknownTag[] = [];
  const syntaxes = [ownShortcodes(shortcodes), ownVariables(variables), ...tags];
  const translate = (body: Body): Body =>
    translateTags(body, { syntaxes, siteUrl, post, unknownTags, report: rewriting.report });
  const body = rewrite ? rewrite(written, { ...rewriting, variables, translateTags: translate }) : translate(written);
  return { body, unknownTags };
}
