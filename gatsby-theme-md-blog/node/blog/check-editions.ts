import fs from "node:fs";
import path from "node:path";
import { hasTranslation } from "../locales/strings.js";
import { editionsOf, type Edition } from "../options/editions.js";
import type { Settings } from "../options/settings.js";
import type { Problem } from "../problems/problem.js";

function missingFolders({ own, edition, locale }: Edition, { root }: Settings): Problem[] {
  return (["contentPath", "pagesPath"] as const).flatMap((option): Problem[] => {
    const folder = own?.[option];
    if (!folder || fs.existsSync(path.resolve(root, folder))) return [];
    const message = `languages.${edition ?? locale}.${option} is not there: ${folder}`;
    return [{ severity: "hint", kind: "missing-folder", message, fix: "Give its path from the site's root." }];
  });
}

function missingTexts({ own, edition, locale }: Edition): Problem[] {
  if (!edition || own?.strings || hasTranslation(locale)) return [];
  const message = `the theme has no texts in ${locale}, so those pages borrow another language's`;
  return [{ severity: "hint", kind: "missing-strings", message, fix: `Give them in languages.${edition}.strings.` }];
}

/** What is valid in `languages`, but unlikely to be meant. */
export function checkEditions(settings: Settings): Problem[] {
  return editionsOf(settings).flatMap((edition) => [...missingFolders(edition, settings), ...missingTexts(edition)]);
}
