import { dataAt, globSource, switchAt, textAt, textsAt } from "../../../dialects/data.js";
import { isMarkdownFile } from "../../../fs/file-kinds.js";
import { Config, mergeTables, readTable } from "../config.js";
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

const SCOPES = ["", "theme_config."];

function placer(folder: OldFolder, config: Config): (file: string) => Placement {
  const source = config.text("source_dir") ?? "source";
  const matcher = (key: string): ((file: string) => boolean) => {
    const globs = textsAt({ list: config.take(key) }, "list").map((glob) =>
      globSource(glob).replaceAll(".*/", "(?:.*/)?"),
    );
    const pattern = new RegExp(`^(?:${globs.join("|")})(/|$)`);
    return (file) => pattern.test(file);
  };
  const [isExcluded, isIgnored] = [matcher("exclude"), matcher("ignore")];
  const [isIncluded, isLeftRaw] = [matcher("include"), matcher("skip_render")];
  return (file) => {
    const relative = below(source, file);
    if (!relative || isIgnored(file) || isIgnored(relative)) return [];
    if (/^_(posts|drafts)\//.test(relative)) return [`${POSTS}/${below("_posts", relative) ?? relative}`];
    if (isExcluded(relative) || (/(^|\/)[_.]|[~%]$/.test(relative) && !isIncluded(relative))) return [];
    if (isLeftRaw(relative)) return [`${STATIC}/${relative}`];
    if (isMarkdownFile(file)) return standsForList(file, folder) ? REPLACED : [`${PAGES}/${relative}`];
    const isTemplate = /\.(ejs|njk|swig|pug|styl|s[ac]ss|less)$/.test(file) || folder.frontMatter(file);
    if (isTemplate) return TEMPLATE;
    // A page finds a file beside it in its own folder.
    const page = file.replace(/[^/]*$/, "index.md");
    const isDraft =
      !switchAt(folder.frontMatter(page), "published", true) || switchAt(folder.frontMatter(page), "draft", false);
    return [...(isDraft ? [] : [`${STATIC}/${relative}`]), ...(folder.has(page) ? [`${PAGES}/${relative}`] : [])];
  };
}

export const readHexoSite: SiteReader = (folder) => {
  const manifest = folder.text("package.json");
  const hasPosts = folder.files.some((file) => below("source/_posts", file));
  const isHexo = /"hexo"\s*:/.test(manifest) || (hasPosts && !/^source:/m.test(folder.text("_config.yml")));
  if (!isHexo || !folder.has("_config.yml")) return undefined;
  const site = readTable(folder, "_config.yml");
  const theme = textAt(site, "theme") ?? "landscape";
  const themeConfig = [`themes/${theme}/_config.yml`, `_config.${theme}.yml`].map((file) => readTable(folder, file));
  const config = new Config({
    ...site,
    theme_config: [...themeConfig, dataAt(site, "theme_config")].reduce(mergeTables),
  });

  const forDialect = config.takeAll(dialectConfig("hexo", site));
  // The dialect knows the renderer by its table of settings, which a site may have without it, or lack.
  if (manifest.includes("hexo-renderer-markdown-it")) forDialect.markdown ??= { render: { breaks: true } };
  else if (manifest.includes("hexo-renderer-marked")) delete forDialect.markdown;
  const [url, root] = [config.text("url"), config.text("root")];
  const [language] = textsAt({ list: config.take("language") }, "list").filter((name) => name !== "default");
  const place = placer(folder, config);
  return {
    generator: "Hexo",
    siteMetadata: {
      ...readMetadata(config, SCOPES),
      siteUrl: url && root && root !== "/" && URL.canParse(root, url) ? new URL(root, url).href : url,
    },
    options: {
      locale: language?.replace("_", "-"),
      timeZone: config.text("timezone"),
      postsPerPage: config.count("index_generator.per_page", "per_page"),
      navigation: readMenu(config, "theme_config.menu", "theme_config.navbar.menu", "menu"),
      comments: readComments(config, SCOPES),
      linkedFiles: switchAt(site, "post_asset_folder", false) ? { keepLocation: true } : undefined,
      markdown: { emoji: /emoji/.test(manifest) },
      dialect: { name: "hexo", config: forDialect },
    },
    trailingSlash: "ignore",
    place,
    unread: config.unread(),
  };
};
