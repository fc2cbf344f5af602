// For SSR and DSG pages Gatsby bundles the schema's APIs, with all that they import, into a "query engine". It runs
// far from the site's files and caches, and gets the options as JSON. So the build leaves it what resolvers read.
import fs from "node:fs";
import path from "node:path";
import { digest } from "../../fs/digest.js";
import type { Store } from "../../fs/store.js";
import { THEME } from "../../fs/theme-name.js";
import type { Assumption } from "./assumption.js";
import { gatsbyState, type WithStore } from "./state.js";

export const queryEngine: Assumption = {
  about: "how the engine of SSR and DSG pages is bundled and shipped",
  evidence: {
    "gatsby/dist/schema/graphql-engine/print-plugins.js": ["resolve: ``"],
    "gatsby/dist/schema/graphql-engine/bundle-webpack.js": ["`.cache`, `query-engine`", "outputAssetBase: `assets`"],
    "gatsby/dist/utils/adapter/manager.js": ["`.cache`, `query-engine`"],
    "gatsby/dist/utils/page-ssr-module/lambda.js": ["process.chdir("],
    "gatsby/dist/redux/reducers/components.js": ["serverData", "config", "component.query ="],
  },
  otherwise: "A site with `getServerData` or `defer` may not build.",
};

/** Adapters ship this folder whole. */
export const engineFolder = (root: string): string => path.join(root, ".cache", "query-engine");

const valuesFolder = (root: string): string => path.join(engineFolder(root), "md-blog");
const fileOf = (root: string, key: string): string => path.join(valuesFolder(root), `${digest(key)}.json`);

/** In the engine, no plugin has a folder. */
export function isEngine(args: WithStore): boolean {
  return gatsbyState(args).flattenedPlugins.some(({ name, resolve }) => name === THEME && !resolve);
}

/** The query of each template that the engine may run: none if there is no engine. A `config` may defer its pages. */
export function engineQueries(args: WithStore): string[] {
  const { pages, components } = gatsbyState(args);
  const deferred = new Set([...pages.values()].filter(({ defer }) => defer).map(({ componentPath }) => componentPath));
  return [...components]
    .filter(([file, { serverData, config }]) => serverData || config || deferred.has(file))
    .map(([, { query }]) => query);
}

/** Values that travel with the engine. */
export function engineStore(root: string): Store {
  return {
    get: async (key) => JSON.parse(await fs.promises.readFile(fileOf(root, key), "utf8")) as unknown,
    async set(key, value) {
      await fs.promises.mkdir(valuesFolder(root), { recursive: true });
      await fs.promises.writeFile(fileOf(root, key), JSON.stringify(value));
    },
  };
}

export function clearEngineStore(root: string): void {
  fs.rmSync(valuesFolder(root), { recursive: true, force: true });
}
