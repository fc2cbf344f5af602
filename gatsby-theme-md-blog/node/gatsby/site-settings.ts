import type { NodePluginArgs } from "gatsby";
import { resolveSettings, type Settings, type SiteConfig, type SitePlugin } from "../options/settings.js";

/** The name of the instance of gatsby-source-filesystem that comes first in the theme's config. */
export const OWN_SOURCE = "md-blog-theme";

export interface GatsbyPage {
  path: string;
  matchPath?: string;
  component: string;
  context: { mdBlog?: boolean };
  updatedAt: number;
  isCreatedByStatefulCreatePages: boolean;
}

/** The parts of Gatsby's state that the theme reads. */
interface GatsbyState {
  program: { directory: string; prefixPaths?: boolean; verbose?: boolean };
  config: Omit<SiteConfig, "root">;
  flattenedPlugins: (SitePlugin & { nodeAPIs?: string[] })[];
  pages: Map<string, GatsbyPage>;
  components: Map<string, unknown>;
  redirects: { fromPath: string }[];
}

type WithStore = Pick<NodePluginArgs, "store">;

export function gatsbyState({ store }: WithStore): GatsbyState {
  return store.getState() as GatsbyState;
}

export function isDeveloping(): boolean {
  return process.env.gatsby_executing_command === "develop";
}

export function siteSettings(args: WithStore, options: object): Settings {
  const { program, config } = gatsbyState(args);
  const { trailingSlash, siteMetadata, pathPrefix, assetPrefix } = config;
  const prefixes = program.prefixPaths ? { pathPrefix, assetPrefix } : {};
  return resolveSettings(options, { root: program.directory, trailingSlash, siteMetadata, ...prefixes });
}
