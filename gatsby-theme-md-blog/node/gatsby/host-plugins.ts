import type { Settings } from "../options/settings.js";
import { siteLayoutFile } from "../options/site-layout.js";
import { replaceImports } from "./look-plugins.js";

/** The webpack plugins that give src/ the site's `layout`, and the code for it. A site without one bundles neither. */
export function hostPlugins(settings: Settings): unknown[] {
  const file = siteLayoutFile(settings);
  if (!file) return [];
  return [
    replaceImports(/^\$md-blog\/site-layout$/, () => file),
    replaceImports(/\/no-host\/(styles|frame)$/, ({ request }) => request.replace("/no-host/", "/host/")),
  ];
}
