import { dataAt, globSource, switchAt, textAt, textsAt, valueAt, type Data } from "../../../dialects/data.js";
import { isChirpy } from "../../../dialects/jekyll/chirpy.js";
import { isMarkdownFile } from "../../../fs/file-kinds.js";
import { decodePath } from "../../../urls/paths.js";
import { Config, DATA_FILE, readData, readTable } from "../config.js";
import { readComments, readMenu, readMetadata } from "../conventions.js";
import { dialectConfig } from "../dialect-config.js";
import {
  below,
  PAGES,
  POSTS,
  REPLACED,
  standsForList,
  STATIC,
  TEMPLATE,
  type OldFolder,
  type Placement,
  type SiteReader,
} from "../old-site.js";

const SCOPES = ["", "minima."];
const NEVER_PUBLISHED = [
  "gemfiles",
  "Gemfile",
  "Gemfile.lock",
  "vendor/bundle",
  "vendor/cache",
  "vendor/gems",
  "vendor/ruby",
];
const ABOUT_THE_REPOSITORY = /^(readme|license|licence|copying|changelog|contributing|code_of_conduct)\b/i;

/** Jekyll takes a pattern for a glob, and for the start of a path. */
function matcher(patterns: string[]): (file: string) => boolean {
  const sources = patterns.map((pattern) => globSource(pattern.replace(/^\.?\//, "").replace(/\*+/g, "**")));
  const all = new RegExp(`^(?:${sources.join("|")})`);
  return (file) => sources.length > 0 && all.test(file);
}

function placer(folder: OldFolder, config: Config, source: string): (file: string) => Placement {
  const listed = (key: string): string[] => textsAt({ list: config.take(key) }, "list");

  const isExcluded = matcher([...NEVER_PUBLISHED, ...listed("exclude")]);
  const included = [".htaccess", ...listed("include")];
  const isIncluded = matcher(included);
  const output = config.text("destination") ?? "_site";
  const collectionsFolder = config.text("collections_dir") ?? "";
  const collections = dataAt(config.data, "collections");
  const rendersBareMarkdown = /github-pages|optional-front-matter/.test(folder.text("Gemfile") + listedPlugins(config));
  const isHidden = (file: string): boolean =>
    file.split("/").some((name) => /^[_.#~]|~$/.test(name) && !included.includes(name)) && !included.includes(file);

  function placePage(file: string, relative: string, published: string): Placement {
    const hasFrontMatter = folder.frontMatter(file) !== undefined;
    if (/^(index|404)\.(html|md|markdown)$/.test(relative)) return REPLACED;
    if (!hasFrontMatter && ABOUT_THE_REPOSITORY.test(relative)) return [];
    if (isMarkdownFile(file) && (hasFrontMatter || rendersBareMarkdown)) {
      return standsForList(file, folder) ? REPLACED : [`${PAGES}/${relative}`];
    }
    // Jekyll publishes the file `a%20b.png` as `a b.png`.
    return hasFrontMatter ? TEMPLATE : [`${STATIC}/${decodePath(published)}`];
  }

  return (file) => {
    const inSource = below(source, file);
    if (!inSource || below(output, file) || (isExcluded(inSource) && !isIncluded(inSource))) return [];
    const relative = below(collectionsFolder, inSource) ?? inSource;
    const [, above] = /^((?:[^_.][^/]*\/)*)_(?:posts|drafts)\//.exec(relative) ?? [];
    if (above !== undefined) return [`${POSTS}/${below("_posts", relative) ?? relative}`];

    const [, name = "", rest = ""] = /^_([^/]+)\/(.*)/.exec(relative) ?? [];
    if (switchAt(collections[name], "output", false) && !isHidden(rest))
      return placePage(file, relative, `${name}/${rest}`);
    if (Object.hasOwn(collections, name)) {
      return { leftBecause: "collections that had no pages of their own" };
    }
    if (/^_data\/authors\.(ya?ml|json)$/.test(relative)) return ["content/authors.yml"];
    return isHidden(relative) ? [] : placePage(file, relative, relative);
  };
}

const listedPlugins = ({ data }: Config): string => [...textsAt(data, "plugins"), ...textsAt(data, "gems")].join();

/** The feeds that the site wrote as templates of its own, with the ids that their entries had. */
function ownFeeds(folder: OldFolder, source: string, siteUrl: string, isTemplate: (file: string) => boolean): Data[] {
  return folder.files
    .filter((file) => /\.(xml|rss|atom)$/.test(file) && isTemplate(file))
    .flatMap((file) => {
      const text = folder.text(file);
      const [, root] = /<(rss|feed)\b/.exec(text) ?? [];
      if (!root || !/\bin\s+site\.posts\b/.test(text)) return [];
      const [, written = ""] = /<(?:entry|item)\b[^]*?<(?:id|guid)\b[^>]*>([^<]*)</.exec(text) ?? [];
      const [, start = "", part] = /^([^{]*)\{\{\s*\w+\.(id|url)\s*\}\}$/.exec(written.trim()) ?? [];
      const path = textAt(folder.frontMatter(file), "permalink") ?? below(source, file) ?? file;
      const id = part ? `${start}:${part}` : /\w\.id\b/.test(written) ? `${siteUrl.replace(/\/$/, "")}:id` : undefined;
      return [{ path: path.replace(/^\/?/, "/"), format: root === "rss" ? "rss" : "atom", id }];
    });
}

/** The values of the `{{ site.x }}` that posts and pages print. */
function usedVariables(folder: OldFolder, files: string[], config: Config, dataOf: (name: string) => unknown): Data {
  const names = files.flatMap((file) => {
    const text = folder.text(file).replace(/\{%-?\s*raw\s*-?%\}[^]*?\{%-?\s*endraw\s*-?%\}/g, "");
    return [...text.matchAll(/\{\{-?\s*site\.([\w.-]*\w)/g)].map(([, name = ""]) => name);
  });
  const values = [...new Set(names)]
    .filter((name) => !["url", "baseurl"].includes(name))
    .map((name) => {
      const [, file, rest = ""] = /^data\.([^.]+)\.(.*)/.exec(name) ?? [];
      return [`site.${name}`, file ? textAt(dataOf(file), rest) : config.text(name)];
    });
  return Object.fromEntries(values);
}

export const readJekyllSite: SiteReader = (folder) => {
  const configFile = ["_config.yml", "_config.yaml", "_config.toml"].find(folder.has);
  if (!configFile && !folder.files.some((file) => below("_posts", file))) return undefined;
  const config = new Config(readTable(folder, configFile));
  const source = config.text("source") ?? "";
  const dataOf = (name: string): unknown => {
    const file = folder.files.find((one) => below(source, one)?.replace(DATA_FILE, "") === `_data/${name}`);
    return file && readData(folder, file);
  };
  const place = placer(folder, config, source);
  const content = folder.files.filter((file) => isMarkdownFile(file) && /^content\//.test(String(place(file))));

  const host =
    config.text("url") ??
    folder
      .text("CNAME")
      .trim()
      .replace(/^(?=.)/, "https://");
  const prefix = config.text("baseurl")?.replace(/^\/?/, "/") ?? "";
  const siteUrl = host.replace(/\/$/, "").endsWith(prefix)
    ? host
    : (host.replace(/\/$/, "") || "https://example.com") + prefix;
  const feeds = ownFeeds(folder, source, siteUrl, (file) => place(file) === TEMPLATE);
  const menus = new Config({ menu: dataOf("navigation") ?? dataOf("menu") });
  const hasEmoji = /jemoji/.test(listedPlugins(config) + folder.text("Gemfile"));
  return {
    generator: isChirpy(config.data) ? "Jekyll (Chirpy)" : "Jekyll",
    siteMetadata: { ...readMetadata(config, SCOPES), siteUrl },
    options: {
      locale: config.text("lang", "locale", "language")?.replace("_", "-"),
      timeZone: config.text("timezone"),
      postsPerPage: config.count("paginate", "pagination.per_page"),
      navigation: readMenu(config, "navigation", "menu", "nav", "navbar-links") ?? readMenu(menus, "menu.main", "menu"),
      comments: readComments(config, SCOPES),
      markdown: { emoji: hasEmoji, variables: usedVariables(folder, content, config, dataOf) },
      dialect: { name: "jekyll", config: config.takeAll(dialectConfig("jekyll", config.data)), feeds },
    },
    trailingSlash: "ignore",
    place: (file) => (feeds.some((feed) => feed.path === `/${below(source, file)}`) ? [] : place(file)),
    unread: config.unread(),
    notes: valueAt(config.data, "future") ? ["A post with a later date than today now waits for that date."] : [],
  };
};
