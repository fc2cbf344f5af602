import type { Root } from "mdast";
import type { Settings } from "../../options/settings.js";
import type { Problem } from "../../problems/problem.js";
import { createParser, type Parse } from "../parser/parser.js";
import type { AsyncStep } from "../types.js";
import { digestPlugins } from "./digest.js";
import { BUILT_IN, findPlugins, listedPlugins, pageCodeManifest } from "./find-plugin.js";
import { loadGatsbyPlugin, type GatsbyRemarkPlugin } from "./gatsby-plugins.js";
import { addsSyntax, readSyntax } from "./syntax.js";
import { namePlugins, rehypeProcessor, remarkProcessor, unifiedStep } from "./unified-plugins.js";

/** The user's plugins, ready for the chain. Each part throws a `PluginError` when a plugin fails. */
export interface UserPlugins {
  /** Changes with any plugin's code or options. */
  digest: string;
  gatsby: GatsbyRemarkPlugin[];
  /** The parser, with the syntax that they add. */
  parse: Parse;
  remark: AsyncStep<Root>;
  rehype: AsyncStep;
  /** What is wrong with the list of plugins, such as options that are ignored. */
  problems: Problem[];
}

function ignoredOptions(settings: Settings): Problem[] {
  return listedPlugins(settings)
    .filter(({ name, options }) => BUILT_IN.has(name) && Object.keys(options).length > 0)
    .map(({ name }) => ({
      severity: "warning",
      kind: "built-in-plugin",
      message: `the options of ${name} are ignored, as the theme does its job`,
      fix: `Take it out of markdown.plugins, and see the theme's option ${BUILT_IN.get(name)}.`,
    }));
}

/**
 * `configFolders` are those whose Gatsby config may have set the options: the site's and its parent themes'.
 * @throws {OptionsError} for a plugin that cannot be found or loaded.
 */
export async function loadUserPlugins(
  settings: Settings,
  configFolders: string[] = [settings.root],
): Promise<UserPlugins> {
  const found = findPlugins(settings);
  for (const { listed, files } of found) pageCodeManifest(listed, files);
  const remarkPlugins = namePlugins(settings.markdown, "remarkPlugins");
  const gatsby = await Promise.all(found.map(({ listed, files }) => loadGatsbyPlugin(listed, files)));
  const { parse, problems } = createParser(settings, [
    ...remarkPlugins.map((plugin) => readSyntax(plugin, false)).filter(addsSyntax),
    ...gatsby.flatMap(({ syntax }) => syntax),
  ]);
  return {
    digest: digestPlugins(
      settings,
      found.map(({ files }) => files),
      configFolders,
    ),
    gatsby,
    parse,
    remark: unifiedStep(remarkPlugins, remarkProcessor),
    rehype: unifiedStep(namePlugins(settings.markdown, "rehypePlugins"), rehypeProcessor),
    problems: [...ignoredOptions(settings), ...problems],
  };
}
