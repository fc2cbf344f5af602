import path from "node:path";
import { listAt, textAt } from "../../../dialects/data.js";
import { findCollections, GUESSED_URLS } from "../collections.js";
import { Config } from "../config.js";
import { readComments, readMenu, readMetadata } from "../conventions.js";
import { readLiterals } from "../literals.js";
import { below, STATIC, type SiteReader } from "../old-site.js";

const SCOPES = ["siteMetadata."];
/** The plugins whose work the theme does itself. */
const BUILT_IN =
  /^gatsby-(source-filesystem|transformer-(remark|sharp)|plugin-(sharp|image|mdx|feed|sitemap|react-helmet)|remark-(images|prismjs|smartypants|katex|copy-linked-files|autolink-headers|responsive-iframe))$/;

const nameOf = (plugin: unknown): string | undefined =>
  typeof plugin === "string" ? plugin : textAt(plugin, "resolve");

export const readGatsbySite: SiteReader = (folder) => {
  const file = folder.files.find((name) => /^gatsby-config\.[cm]?[jt]s$/.test(name));
  if (!file) return undefined;
  const config = new Config(readLiterals(folder, file));
  const plugins = [config.take("plugins") ?? []]
    .flat()
    .flatMap((plugin) => [
      plugin,
      ...listAt(plugin, "options.plugins"),
      ...listAt(plugin, "options.gatsbyRemarkPlugins"),
    ]);
  const names = plugins.flatMap((plugin) => nameOf(plugin) ?? []);
  const sourced = plugins
    .filter((plugin) => nameOf(plugin) === "gatsby-source-filesystem")
    .flatMap((plugin) => textAt(plugin, "options.path") ?? [])
    .map((written) => path.posix.join(".", written).replace(/\/$/, ""));
  const roots = sourced.some((root) => folder.files.some((one) => one.startsWith(root) && /\.mdx?$/.test(one)))
    ? sourced
    : ["content", "src"];
  const {
    posts: [home = ""],
    options,
    place,
    namePattern,
  } = findCollections(folder, roots, STATIC);

  // createFilePath counts from the folder that is sourced, and gatsby-node may put a word before that.
  const [root = home] = roots.filter((one) => `${home}/`.startsWith(`${one}/`)).sort((a, b) => b.length - a.length);
  const code = folder.files
    .filter((name) => /^gatsby-node\.\w+$/.test(name))
    .map(folder.text)
    .join();
  const [, word] = /(?:path|slug|value)\s*[:=]\s*[`"']\/?(blog|posts?|articles?)\/?(?:\$\{|["']\s*\+)/.exec(code) ?? [];
  const prefix = word ? `/${word}` : home.slice((below("src/pages", home) ? "src/pages" : root).length);
  const site = config.text("siteMetadata.siteUrl", "siteMetadata.url", "siteMetadata.canonicalUrl") ?? "";
  const pathPrefix = path.posix.join("/", config.text("pathPrefix") ?? "");
  const metadata = readMetadata(config, SCOPES);
  return {
    generator: "Gatsby",
    siteMetadata: {
      ...metadata,
      siteUrl: URL.canParse(pathPrefix, site) ? new URL(pathPrefix, site).href : pathPrefix,
    },
    options: {
      ...options,
      permalink: `${prefix}/${namePattern}`,
      locale: config.text("siteMetadata.language", "siteMetadata.lang", "siteMetadata.siteLanguage"),
      navigation: readMenu(config, "siteMetadata.menu", "siteMetadata.menuLinks", "siteMetadata.navigation"),
      comments: readComments(config, SCOPES),
      markdown: {
        smartPunctuation: names.includes("gatsby-remark-smartypants"),
        emoji: names.some((name) => name.includes("emoji")),
      },
    },
    trailingSlash: config.text("trailingSlash"),
    place,
    unread: [...config.unread(), ...new Set(names.filter((name) => !BUILT_IN.test(name)))],
    notes: [GUESSED_URLS],
  };
};
