import { raw } from "hast-util-raw";
import { toHtml } from "hast-util-to-html";
import { toHast } from "mdast-util-to-hast";
import { remark } from "remark";
import { visit } from "unist-util-visit";
import type { Edition } from "../options/editions.js";
import type { Settings } from "../options/settings.js";

/** A line has no blocks: "2026. All rights reserved" is no list. */
const BLOCKS = ["blockQuote", "codeIndented", "headingAtx", "htmlFlow", "list", "setextUnderline", "thematicBreak"];

const parser = remark().data("micromarkExtensions", [{ disable: { null: BLOCKS } }]);

/** The `footer` option as HTML, for the pages of one language. */
export function footerHtml({ own, edition }: Edition, { footer, locale, pathPrefix }: Settings): string | null {
  const text = own?.footer ?? footer;
  if (!text) return null;
  const isUntranslated = edition && own?.footer === undefined;
  const tree = raw(toHast(parser.parse(text), { allowDangerousHtml: true }));
  visit(tree, "element", ({ tagName, properties }) => {
    if (tagName === "p" && isUntranslated) Object.assign(properties, { lang: locale, dir: "auto" });
    for (const name of ["href", "src"]) {
      const url = properties[name];
      if (typeof url === "string" && /^\/(?!\/)/.test(url)) properties[name] = pathPrefix + url;
    }
  });
  return toHtml(tree);
}
