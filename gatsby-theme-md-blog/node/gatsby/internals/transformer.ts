import { createRequire } from "node:module";
import type { Node, NodePluginArgs } from "gatsby";
import { THEME } from "../../fs/theme-name.js";
import { GatsbyChanged, privateFunction } from "./assumption.js";

const require = createRequire(import.meta.url);

const EXTEND_NODE_TYPE = "gatsby-transformer-remark/extend-node-type";

/** A gatsby-remark-* plugin, as Gatsby hands it to the transformer. */
export interface TransformerPlugin {
  name: string;
  module: unknown;
  pluginOptions: unknown;
}

type Transform = (node: Node, extra: object) => Promise<unknown>;
type Fields = { html?: { resolve?(node: Node, args: object, context: object): Promise<string> } };
type SetFields = (args: object, options: object) => Promise<Fields>;

const noCache = { get: () => Promise.resolve(undefined), set: () => Promise.resolve() };

/** The module keeps part of its cache key in variables, which a site's own transformer must not share with ours. */
function loadPrivateCopy(): SetFields {
  // Loads the shared copy, or says that it has moved.
  privateFunction(EXTEND_NODE_TYPE);
  const file = require.resolve(EXTEND_NODE_TYPE);
  const shared = require.cache[file];
  Reflect.deleteProperty(require.cache, file);
  try {
    return require(file) as SetFields;
  } finally {
    require.cache[file] = shared;
  }
}

/** As much of GraphQL's node model as `getRemarkFileDependency` needs: there is no schema yet. */
function nodeModelOf(files: () => Node[]): object {
  type Query = { query: { filter: Record<string, { eq?: unknown }> } };
  return {
    findOne({ query: { filter } }: Query) {
      const tests = Object.entries(filter);
      return Promise.resolve(files().find((file) => tests.every(([field, { eq }]) => file[field] === eq)) ?? null);
    },
  };
}

/**
 * Has gatsby-transformer-remark parse a node and run `plugins` on it, with the arguments that they expect. Each gets
 * `extra` in its `context`. The theme caches and adds the prefix itself, so the transformer gets no cache and no prefix.
 */
export function createTransformer(gatsby: NodePluginArgs, plugins: TransformerPlugin[]): Transform {
  // Outside production the transformer asks for every file twice a post, so they are listed once.
  let listed: Node[] | undefined;
  const files = (): Node[] => (listed ??= gatsby.getNodesByType("File"));
  const args = {
    ...gatsby,
    type: { name: "MarkdownRemark" },
    basePath: "",
    cache: noCache,
    getCache: (name: string) => (name === THEME ? noCache : gatsby.getCache(name)),
    getNodesByType: (type: string) => (type === "File" ? files() : gatsby.getNodesByType(type)),
  };
  const nodeModel = nodeModelOf(files);
  let fields: Promise<Fields> | undefined;
  return async (node, extra) => {
    fields ??= loadPrivateCopy()(args, { plugins, gfm: false, footnotes: false });
    const { html } = await fields;
    if (!html?.resolve) throw new GatsbyChanged(`the resolver of \`html\` in ${EXTEND_NODE_TYPE}`);
    return html.resolve(node, {}, { nodeModel, ...extra });
  };
}
