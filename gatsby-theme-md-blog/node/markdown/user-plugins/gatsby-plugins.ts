import { createRequire } from "node:module";
import type { UnifiedPlugin } from "../../options/markdown-options.js";
import { OptionsError } from "../../options/settings.js";
import { describeError } from "../../problems/problem.js";
import { apiFile, importModule, type ListedPlugin, type PluginFiles } from "./find-plugin.js";
import { blame } from "./plugin-error.js";
import { readSyntax, type SyntaxPlugin } from "./syntax.js";

type Hook = (...parameters: unknown[]) => unknown;

/** A plugin in the shape that gatsby-transformer-remark takes. */
export interface GatsbyRemarkPlugin {
  name: string;
  module: { default?: Hook; mutateSource?: Hook };
  pluginOptions: Record<string, unknown>;
  /** From its `setParserPlugins`. */
  syntax: SyntaxPlugin[];
}

interface JoiSchema {
  validateAsync(value: unknown, options: object): Promise<Record<string, unknown>>;
}

/** Many plugins count on Gatsby to fill in the defaults of their `pluginOptionsSchema`. */
async function withDefaults(options: ListedPlugin["options"], files: PluginFiles): Promise<ListedPlugin["options"]> {
  const gatsbyNode = apiFile(files, "gatsby-node", [".js", ".mjs", ".cjs"]);
  const { pluginOptionsSchema } = gatsbyNode ? await importModule(gatsbyNode) : {};
  if (typeof pluginOptionsSchema !== "function") return options;
  const gatsby = createRequire(import.meta.url).resolve("gatsby/package.json");
  const { Joi } = createRequire(gatsby)("gatsby-plugin-utils") as { Joi: unknown };
  return (pluginOptionsSchema({ Joi }) as JoiSchema).validateAsync(options, { allowUnknown: true, abortEarly: false });
}

function guardHooks(
  name: string,
  exported: Record<string, unknown>,
  options: object,
): Pick<GatsbyRemarkPlugin, "module" | "syntax"> {
  const hookOf = (key: string): Hook | undefined => {
    const hook = exported[key] ?? (exported.default as Record<string, unknown> | undefined)?.[key];
    return typeof hook === "function" ? (hook as Hook) : undefined;
  };
  const guard = (hook?: Hook): Hook | undefined => hook && ((...given) => blame(name, () => hook(...given)));
  const [transform, mutateSource, setParserPlugins] = ["default", "mutateSource", "setParserPlugins"].map(hookOf);
  if (!transform && !mutateSource && !setParserPlugins) throw new Error("it exports no function");
  const syntax = ((setParserPlugins?.(options) ?? []) as unknown[]).map((item) => {
    const [plugin, ...parameters] = (Array.isArray(item) ? item : [item]) as [UnifiedPlugin, ...unknown[]];
    return readSyntax({ name, plugin, parameters }, true);
  });
  return { module: { default: guard(transform), mutateSource: guard(mutateSource) }, syntax };
}

/** @throws {OptionsError} if the plugin cannot be loaded, or refuses its options. */
export async function loadGatsbyPlugin(listed: ListedPlugin, files: PluginFiles): Promise<GatsbyRemarkPlugin> {
  const { name, options } = listed;
  try {
    const pluginOptions = { plugins: [], ...(await withDefaults(options, files)) };
    return { name, ...guardHooks(name, await importModule(files.entry), pluginOptions), pluginOptions };
  } catch (error) {
    throw new OptionsError(`markdown.plugins: cannot use "${name}": ${describeError(error)}`, { cause: error });
  }
}
