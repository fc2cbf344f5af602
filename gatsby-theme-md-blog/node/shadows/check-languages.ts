import fs from "node:fs";
import { withoutExtension } from "../fs/file-kinds.js";
import { THEME } from "../fs/theme-name.js";
import type { Report } from "../problems/problem.js";

/** What a shadow must name to do its part on a blog in several languages, and what is lost if it does not. */
const NEEDS: Record<string, [mention: string, loss: string]> = {
  "components/header": ["LanguageSwitch", "the header has no language switch"],
  "components/seo": ["LanguageAlternates", "pages do not name their translations for search engines"],
  "templates/terms": ["$lang", "the indexes list the tags and categories of every language"],
  "hooks/use-site": ["usePageLanguage", "every language gets the title, links and texts of the site's own"],
  "hooks/use-latest-posts": ["edition", "its posts may be those of any language"],
};

/** Warns of shadows that were written for a blog in one language. One that wraps the original is fine. */
export function checkLanguageSupport(shadows: { name: string; file: string }[], report: Report): void {
  const hasOwnIndex = shadows.some(({ name }) => withoutExtension(name) === "components/terms");
  for (const { name, file } of shadows) {
    const stem = withoutExtension(name);
    // The theme's own component leaves the other languages' terms out.
    if (stem === "templates/terms" && !hasOwnIndex) continue;
    const [mention, loss] = NEEDS[stem] ?? [];
    const source = mention ? fs.readFileSync(file, "utf8") : "";
    if (!mention || source.includes(mention) || source.includes(`${THEME}/src/${stem}`)) continue;
    report({
      severity: "warning",
      kind: "shadow-lacks-languages",
      file,
      message: `this shadow does not use ${mention}, so ${loss}`,
      fix: `Add it as the theme's own ${stem} has it, or eject that again.`,
    });
  }
}
