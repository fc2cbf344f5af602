import { absolutePath } from "../fs/folders.js";
import { lookOf } from "../looks/index.js";
import { optionsSchema, type Options, type ThemeOptions } from "./schema.js";

export type TrailingSlash = "always" | "never" | "ignore";

/** What the theme needs of the site's Gatsby config. */
export interface SiteConfig {
  /** The folder in which Gatsby runs. */
  root: string;
  trailingSlash?: TrailingSlash;
  /** The prefixes in force: empty without `--prefix-paths`. */
  pathPrefix?: string;
  assetPrefix?: string;
  siteMetadata?: Record<string, unknown>;
}

/** A plugin in the site's config. */
export interface SitePlugin {
  name: string;
  /** The plugin's folder. */
  resolve: string;
  version?: string;
  pluginOptions?: Record<string, unknown>;
  browserAPIs?: string[];
}

/** Checked options and the site's config. Folders are absolute. */
export interface Settings extends Options {
  root: string;
  staticPath: string;
  /** `/`, or a path with a slash at both ends. */
  basePath: string;
  trailingSlash: TrailingSlash;
  /** Whether `permalink` was set, and so wins over the old config of a dialect. */
  hasOwnPermalink: boolean;
  /** Goes before the path of a page: empty, or `/prefix`. */
  pathPrefix: string;
  /** Goes before the path of a file that the build writes. Includes `pathPrefix`. */
  assetPrefix: string;
  /** From `siteMetadata`, with no slash at the end. */
  siteUrl: string | undefined;
  /** The site's, with the blog's own `title` and `description` in place of its. */
  siteMetadata: Record<string, unknown>;
}

export class OptionsError extends Error {}

const trimSlashes = (value: string): string => value.replace(/^\/+|\/+$/g, "");

function parseOptions(input: object): Options {
  if ("plugins" in input)
    throw new OptionsError("gatsby-theme-md-blog takes remark plugins in markdown.plugins, not in plugins.");
  const result = optionsSchema.safeParse(input);
  if (result.success) return result.data;
  const lines = result.error.issues.map(
    ({ path, message }) => `  ${path.length ? `${path.join(".")}: ` : ""}${message.replace(/^Invalid input: /, "")}`,
  );
  throw new OptionsError(["Invalid options for gatsby-theme-md-blog:", ...lines].join("\n"));
}

function webAddress(value: unknown): string | undefined {
  const valid = typeof value === "string" && /^https?:\/\//i.test(value) && URL.canParse(value);
  return valid ? value.replace(/\/+$/, "") : undefined;
}

/** @throws {OptionsError} naming every option that is wrong. */
export function resolveSettings(input: object, site: SiteConfig): Settings {
  // Gatsby adds an empty `plugins` to the options of every plugin.
  const given = Object.entries(input).filter(
    ([key, value]) => !(key === "plugins" && Array.isArray(value) && !value.length),
  );
  const options = parseOptions(Object.fromEntries(given));
  const inSite = (folder: string): string => absolutePath(site.root, folder);
  const pathPrefix = `/${trimSlashes(site.pathPrefix ?? "")}`.replace(/\/$/, "");
  const assetHost = (site.assetPrefix ?? "").replace(/\/+$/, "").replace(/^(?!$|\/|\w+:)/, "/");
  // A little more than the column, as a reader may have larger text.
  const maxWidth = (input as ThemeOptions).images?.maxWidth ?? lookOf(options).column + 16;
  return {
    ...options,
    images: { ...options.images, maxWidth },
    root: absolutePath(site.root),
    contentPath: inSite(options.contentPath),
    pagesPath: inSite(options.pagesPath),
    assetPath: options.assetPath.map(inSite),
    staticPath: inSite("static"),
    basePath: `/${trimSlashes(options.basePath)}/`.replace("//", "/"),
    trailingSlash: site.trailingSlash ?? "always",
    hasOwnPermalink: given.some(([key, value]) => key === "permalink" && value !== undefined),
    pathPrefix,
    assetPrefix: assetHost + pathPrefix,
    siteUrl: webAddress(site.siteMetadata?.siteUrl),
    siteMetadata: {
      ...site.siteMetadata,
      ...(options.title && { title: options.title }),
      ...(options.description !== undefined && { description: options.description }),
    },
  };
}
