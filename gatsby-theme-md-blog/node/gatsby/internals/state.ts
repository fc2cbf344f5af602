import type { NodePluginArgs } from "gatsby";
import type { GraphQLSchema } from "gatsby/graphql.js";
import type { SiteConfig, SitePlugin } from "../../options/settings.js";
import { GatsbyChanged, type Assumption } from "./assumption.js";

export interface GatsbyPage {
  path: string;
  matchPath?: string;
  component: string;
  componentPath: string;
  context: { mdBlog?: boolean };
  defer?: boolean;
  updatedAt: number;
  isCreatedByStatefulCreatePages: boolean;
}

/** The parts of Gatsby's state that the theme reads. */
interface GatsbyState {
  program: { directory: string; prefixPaths?: boolean; verbose?: boolean };
  config: Omit<SiteConfig, "root"> & { headers?: object[] };
  /** It has an `instance` in a build for a host such as Netlify. Only a hint needs it, so it may be missing. */
  adapter?: { instance?: { name: string } };
  flattenedPlugins: (SitePlugin & { nodeAPIs?: string[] })[];
  pages: Map<string, GatsbyPage>;
  components: Map<string, { query: string; serverData?: boolean; config?: boolean }>;
  redirects: { fromPath: string; toPath: string }[];
  /** Whole from `createPages` on. */
  schema: GraphQLSchema;
}

export type WithStore = Pick<NodePluginArgs, "store">;

const SHAPES: Record<Exclude<keyof GatsbyState, "adapter">, (value: unknown) => boolean> = {
  program: (value) => typeof Object(value).directory === "string",
  config: (value) => value instanceof Object,
  flattenedPlugins: Array.isArray,
  pages: (value) => value instanceof Map,
  components: (value) => value instanceof Map,
  redirects: Array.isArray,
  schema: (value) => typeof Object(value).getTypeMap === "function",
};

/** @throws {GatsbyChanged} naming the first part that is not as expected. */
export function gatsbyState({ store }: WithStore): GatsbyState {
  const state = store.getState() as GatsbyState;
  for (const [part, fits] of Object.entries(SHAPES)) {
    if (!fits(state[part as keyof GatsbyState])) throw new GatsbyChanged(`\`${part}\` in Gatsby's store`);
  }
  return state;
}

export const pageOrigins: Assumption = {
  about: "the record of who made a page",
  evidence: { "gatsby/dist/redux/actions/public.js": ["isCreatedByStatefulCreatePages:", "updatedAt: Date.now()"] },
  otherwise: "Under `gatsby develop`, a page of the blog may hide one of src/pages that has its URL.",
};

/** Whether this process has made a page of a file in src/pages at this path. */
export function hasPageFromFile(args: WithStore, path: string): boolean {
  const page = gatsbyState(args).pages.get(path);
  return Boolean(page?.isCreatedByStatefulCreatePages && page.updatedAt >= performance.timeOrigin);
}

export const command: Assumption = {
  about: "the variables that name the running command and its workers",
  evidence: {
    "gatsby/dist/services/initialize.js": ["process.env.gatsby_executing_command === `develop`"],
    "gatsby/dist/utils/worker/pool.js": ["GATSBY_WORKER_POOL_WORKER"],
  },
  otherwise: "`gatsby develop` may show no drafts, and no change until it is restarted.",
};

export const isDeveloping = (): boolean => process.env.gatsby_executing_command === "develop";

export const isWorker = (): boolean => Boolean(process.env.GATSBY_WORKER_POOL_WORKER);
