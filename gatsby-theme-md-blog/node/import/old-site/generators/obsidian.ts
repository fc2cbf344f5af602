import path from "node:path";
import { dataAt, globSource, listAt, switchAt, textAt, textsAt } from "../../../dialects/data.js";
import { templateFolders } from "../../../dialects/obsidian/templates.js";
import { isMarkdownFile } from "../../../fs/file-kinds.js";
import { inSite } from "../../../fs/folders.js";
import { Config } from "../config.js";
import { COMPUTED, readLiterals } from "../literals.js";
import { below, POSTS, REPLACED, STATIC, type OldFolder, type OldSite, type SiteReader } from "../old-site.js";

const isChosen = (file: string, folder: OldFolder): boolean => switchAt(folder.frontMatter(file), "publish", false);

/** With `onlyChosen`, a note that does not say `publish: true` becomes a draft. */
function placeNotes(folder: OldFolder, vault: string, ignored: string[], onlyChosen: boolean): OldSite["place"] {
  const templates = templateFolders(path.join(folder.root, vault)).map((home) => inSite(home, folder));
  const globs = ignored.map((glob) => globSource(glob.replace(/^\.?\/|\/$/g, "")).replaceAll(".*/", "(?:.*/)?"));
  const isIgnored = new RegExp(`(^|/)(?:${globs.join("|") || "\0"})(/|$)`);
  return (file) => {
    const relative = below(vault, file);
    if (!relative || isIgnored.test(relative) || templates.some((home) => below(home, file))) return [];
    const isHeld = onlyChosen && isMarkdownFile(file) && !isChosen(file, folder);
    return [`${POSTS}/${isHeld ? "_drafts/" : ""}${relative}`];
  };
}

const whatIsPublic = (onlyChosen: boolean): string =>
  onlyChosen
    ? `The notes that do not say publish: true are in ${POSTS}/_drafts, and are not published.`
    : "Every note is published unless it says draft: true or publish: false. Look through them before you deploy.";

export const readQuartzSite: SiteReader = (folder) => {
  if (!folder.has("quartz.config.ts")) return undefined;
  const data = readLiterals(folder, "quartz.config.ts");
  const config = new Config(dataAt(data, "configuration"));
  const plugins = ["transformers", "filters"]
    .flatMap((kind) => listAt(data, `plugins.${kind}`))
    .map((one) => textAt(one, COMPUTED));
  const uses = (name: string): boolean => plugins.some((plugin) => plugin?.endsWith(name));
  const ignored = textsAt({ list: config.take("ignorePatterns") }, "list");
  const inVault = placeNotes(folder, "content", ignored, uses("ExplicitPublish"));
  return {
    generator: "Quartz",
    siteMetadata: {
      title: config.text("pageTitle"),
      siteUrl: config.text("baseUrl")?.replace(/^(https?:\/\/)?/, "https://"),
    },
    options: {
      locale: config.text("locale"),
      permalink: "/:path",
      markdown: { smartPunctuation: uses("GitHubFlavoredMarkdown"), breaks: uses("HardLineBreaks"), emoji: false },
      dialect: { name: "obsidian", feeds: [{ path: "/index.xml", format: "rss" }] },
    },
    trailingSlash: "ignore",
    place(file) {
      if (below("content/tags", file) && isMarkdownFile(file)) return REPLACED;
      return below("quartz/static", file) ? [`${STATIC}/${below("quartz", file)}`] : inVault(file);
    },
    unread: config.unread(),
    notes: uses("ExplicitPublish") ? [whatIsPublic(true)] : [],
  };
};

export const readVault: SiteReader = (folder) => {
  if (!folder.files.some((file) => below(".obsidian", file))) return undefined;
  const onlyChosen = folder.files.some((file) => isMarkdownFile(file) && isChosen(file, folder));
  return {
    generator: "an Obsidian vault",
    siteMetadata: {},
    options: { dialect: { name: "obsidian" } },
    place: placeNotes(folder, "", [], onlyChosen),
    unread: [],
    notes: [whatIsPublic(onlyChosen)],
  };
};
