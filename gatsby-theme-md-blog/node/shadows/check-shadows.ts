import path from "node:path";
import { withoutExtension } from "../fs/file-kinds.js";
import { filesBelow, inSite } from "../fs/folders.js";
import { importedBy } from "../fs/imports.js";
import type { Settings, SitePlugin } from "../options/settings.js";
import { siteLayoutFile } from "../options/site-layout.js";
import { nearest } from "../problems/nearest.js";
import type { Report } from "../problems/problem.js";
import { checkHydration } from "./check-hydration.js";
import { checkOptionSupport } from "./check-options.js";
import { checkPublicKeys } from "./public-keys.js";
import { shadowKey, listShadowable, shadowFolders, themeSourceFolder } from "./shadowable.js";

/** Types, tests, notes and editor leftovers, which nobody means as a shadow. */
const NO_SHADOW = /\.d\.ts$|\.(test|spec|stories)\.\w+$|(^|\/)__\w+__\/|\.(md|txt)$|[~#]$|(^|\/)Thumbs\.db$/;

function suggestion(name: string): string {
  const names = listShadowable().map((shadowable) => shadowable.name);
  const stem = withoutExtension(name).replace(/^src\/|\/index$/g, "");
  const lastPart = (each: string): string => path.posix.basename(each).toLowerCase().replace(/[-_]/g, "");
  const guess = names.find((each) => lastPart(each) === lastPart(stem)) ?? nearest(stem, names, Infinity);
  return `The nearest name is ${guess}. \`md-blog eject --list\` shows them all.`;
}

/** Warns of shadows that Gatsby will not use, and of code in them that the options keep from working. */
export function checkShadows({
  settings,
  plugins,
  report,
}: {
  settings: Settings;
  plugins: SitePlugin[];
  report: Report;
}): void {
  const originals = new Set(filesBelow(themeSourceFolder).map(shadowKey));
  const files = shadowFolders(settings.root, plugins).flatMap((folder) =>
    filesBelow(folder)
      .filter((name) => !NO_SHADOW.test(name))
      .map((name) => ({ name, file: path.join(folder, name), matches: originals.has(shadowKey(name)) })),
  );

  const imported = importedBy(files.map(({ file }) => file));
  for (const { name, file, matches } of files) {
    if (matches || imported.has(file)) continue;
    const message = `this file shadows nothing: the theme has no ${name}`;
    report({ severity: "warning", kind: "unmatched-shadow", file, message, fix: suggestion(name) });
  }

  const byTarget = new Map<string, string>();
  for (const { name, file } of files.filter(({ matches }) => matches)) {
    const twin = byTarget.get(shadowKey(name));
    byTarget.set(shadowKey(name), file);
    if (!twin) continue;
    const message = `${inSite(twin, settings)} shadows the same file, and Gatsby uses only one of the two`;
    report({ severity: "warning", kind: "double-shadow", file, message, fix: "Delete the one that you do not want." });
  }

  checkPublicKeys([...new Set([...files.map(({ file }) => file), ...imported])], settings, report);
  checkOptionSupport(files, settings, report);

  if (settings.hydrate) return;
  // A page that uses one of the MDX components runs React either way.
  const shadows = files
    .filter(({ name, matches }) => matches && withoutExtension(name) !== "components/mdx-components")
    .map(({ file }) => file);
  const components = [...shadows, siteLayoutFile(settings) ?? []].flat();
  checkHydration([...new Set([...components, ...importedBy(components)])], plugins, report);
}
