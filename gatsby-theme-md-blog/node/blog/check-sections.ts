import fs from "node:fs";
import { inSite } from "../fs/folders.js";
import { sectionFolder } from "../options/folders.js";
import type { Settings } from "../options/settings.js";
import { nearest } from "../problems/nearest.js";
import type { Problem } from "../problems/problem.js";
import { pathKey } from "../urls/paths.js";
import { paginatedPath } from "../urls/theme-paths.js";
import type { EditionPlan, Route } from "./plan-types.js";

const clash = (message: string, fix: string): Problem => ({ severity: "error", kind: "section-clash", message, fix });

function checkFolders(settings: Settings): Problem[] {
  const owners = new Map([
    [settings.pagesPath, "pagesPath"],
    [settings.contentPath, "contentPath"],
  ]);
  return Object.keys(settings.sections).flatMap((name): Problem[] => {
    const folder = sectionFolder(name, settings);
    const [owner, shown] = [owners.get(folder), inSite(folder, settings)];
    owners.set(folder, `sections.${name}`);
    if (owner) {
      const fix = "Give each a contentPath of its own. The main one may be a folder that is empty, or not there.";
      return [clash(`${owner} and sections.${name} both have the folder ${shown}`, fix)];
    }
    if (fs.existsSync(folder)) return [];
    const message = `the folder of sections.${name} is not there: ${shown}`;
    return [{ severity: "hint", kind: "missing-folder", message, fix: "Make it, or set the section's contentPath." }];
  });
}

function describe(route: Route): string {
  const list = route.type === "page" ? route.list : undefined;
  if (list?.section) return `sections.${list.section}`;
  return list?.kind === "home" ? "the home list" : "a page of the theme";
}

/** Each pair is named once, though it clashes in every language and on every page of its lists. */
function checkUrls(routes: Route[]): Problem[] {
  const owners = new Map<string, string>();
  const clashes = new Map<string, Problem>();
  for (const route of routes.filter(({ type, isReserved }) => isReserved && type !== "feed")) {
    const key = pathKey(route.path).toLowerCase();
    const pair = owners.has(key) ? `${owners.get(key)} and ${describe(route)}` : "";
    owners.set(key, describe(route));
    if (!pair.includes("sections.") || clashes.has(pair)) continue;
    const fix = "Give the section another path. For its posts to be on the home page too, set its home: true.";
    clashes.set(pair, clash(`${pair} both have the URL ${route.path}`, fix));
  }
  return [...clashes.values()];
}

function checkEdition({ lists, own, edition, locale }: EditionPlan, settings: Settings): Problem[] {
  const names = Object.keys(settings.sections);
  const unknown = Object.keys(own?.sections ?? {}).filter((name) => !names.includes(name));
  return [
    ...unknown.map((name): Problem => {
      const guess = nearest(name, names);
      const message = `languages.${edition ?? locale}.sections.${name} translates a section that the blog does not have`;
      return { severity: "warning", kind: "unknown-section", message, fix: guess && `Did you mean ${guess}?` };
    }),
    ...lists.flatMap((list): Problem[] => {
      if (!list.section || !list.takenBy) return [];
      const message = `this has the URL of sections.${list.section}, so that list begins at ${paginatedPath(settings, list, 1)}`;
      const fix = "To show its text above the list, make it the _index.md of the section's folder. Or set its slug.";
      return [{ severity: "warning", kind: "url-taken", file: list.takenBy.file, message, fix }];
    }),
  ];
}

/** What is wrong with the `sections` option, given the routes that the theme wants. */
export function checkSections(editions: EditionPlan[], routes: Route[], settings: Settings): Problem[] {
  return [...checkFolders(settings), ...checkUrls(routes), ...editions.flatMap((one) => checkEdition(one, settings))];
}
