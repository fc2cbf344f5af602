import path from "node:path";
import { switchAt, textAt } from "../../../dialects/data.js";
import { findCollections, GUESSED_URLS } from "../collections.js";
import { Config, mergeTables } from "../config.js";
import { readComments, readMenu, readMetadata } from "../conventions.js";
import { readLiterals } from "../literals.js";
import type { OldFolder, SiteReader } from "../old-site.js";

/** Astro has no setting for a title. Its templates keep theirs in a file of constants, under these names. */
const CONSTANTS = /^src\/(consts|constants|config|site\.config)\.[jt]s$/;
const SCOPES = ["SITE_", "SITE.", "siteConfig.", ""];

/** The folder of `src/pages` whose dynamic page renders a collection. */
function routeOf(folder: OldFolder, home: string): string {
  if (home.startsWith("src/pages")) return home.slice("src/pages".length);
  const name = path.posix.basename(home);
  const routes = folder.files.flatMap((file) => {
    const [, route] =
      /^src\/pages((?:\/[^/[]+)*)\/\[(?:\.\.\.)?(?:slug|id|post)\](?:\/index)?\.astro$/.exec(file) ?? [];
    const text = route === undefined || /tag|categor/.test(route) ? "" : folder.text(file);
    return [`'${name}'`, `"${name}"`].some((quoted) => text.includes(quoted)) ? (route ?? []) : [];
  });
  return routes[0] ?? `/${name}`;
}

export const readAstroSite: SiteReader = (folder) => {
  const file = folder.files.find((name) => /^astro\.config\.[cm]?[jt]s$/.test(name));
  if (!file) return undefined;
  const files = [...folder.files.filter((name) => CONSTANTS.test(name)), file];
  const parts = files.map((name) => readLiterals(folder, name));
  // `site` is the address in Astro's config, and `SITE` a table of constants.
  const [astro, config] = [new Config(parts.pop() ?? {}), new Config(parts.reduce(mergeTables, {}))];
  const {
    posts: [home = ""],
    options,
    place,
    namePattern,
  } = findCollections(
    folder,
    ["src/content", "src/data", "src/pages", "src/blog", "src/posts", "content"],
    astro.text("publicDir") ?? "public",
  );
  const site = astro.text("site") ?? config.text("SITE.website", "SITE.url", "SITE_URL") ?? "";
  const base = path.posix.join("/", astro.text("base") ?? "");
  const isFlat = !folder.files.some(
    (name) => name.startsWith(home) && /^\/.*\/(?!index\.)[^/]*\.mdx?$/.test(name.slice(home.length)),
  );
  const ending = textAt(astro.data, "build.format") === "file" ? ".html" : "/";
  astro.take("markdown.smartypants");
  return {
    generator: "Astro",
    siteMetadata: {
      ...readMetadata(config, SCOPES),
      siteUrl: URL.canParse(base, site) ? new URL(base, site).href : base,
    },
    options: {
      ...options,
      // An entry's id is its path in lower case.
      permalink:
        `${routeOf(folder, home)}/${isFlat ? namePattern.replace(/:(path|name)/, ":slug") : namePattern}`.replace(
          /\/$/,
          ending,
        ),
      locale: astro.text("i18n.defaultLocale") ?? config.text("SITE.lang", "siteConfig.lang"),
      timeZone: config.text("SITE.timezone"),
      postsPerPage: config.count("SITE.postPerPage"),
      navigation: readMenu(config, "menuLinks", "NAV_LINKS"),
      comments: readComments(config, SCOPES),
      markdown: { smartPunctuation: switchAt(astro.data, "markdown.smartypants", true), emoji: false },
    },
    trailingSlash: astro.text("trailingSlash") === "never" ? "never" : undefined,
    place,
    unread: [...astro.unread(), ...config.unread()],
    notes: [GUESSED_URLS],
  };
};
