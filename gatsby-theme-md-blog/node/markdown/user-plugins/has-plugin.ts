import type { Settings } from "../../options/settings.js";
import { listedPlugins } from "./find-plugin.js";
import { namePlugins } from "./unified-plugins.js";

/** Whether a user's plugin has such a name: for one that would look for syntax which the theme has already taken. */
export function hasPlugin(settings: Settings, name: RegExp): boolean {
  const unified = (["remarkPlugins", "rehypePlugins"] as const).flatMap((list) => namePlugins(settings.markdown, list));
  // A plugin given by its path is named by its last folder or file.
  const listed = listedPlugins(settings).map((plugin) => plugin.name.replace(/.*[\\/](?!index\.)/, ""));
  return [...listed, ...unified.map(({ plugin }) => plugin.name)].some((one) => name.test(one));
}
