import path from "node:path";
import { dataAt, globSource, isData, switchAt, textAt, textsAt, valueAt, type Data } from "../../../dialects/data.js";
import { isImageFile } from "../../../fs/file-kinds.js";
import { Config, DATA_FILE, mergeTables, readData, readTable } from "../config.js";
import { readComments, readMenu, readMetadata } from "../conventions.js";
import { dialectConfig } from "../dialect-config.js";
import {
  ASSETS,
  below,
  PAGES,
  POSTS,
  STATIC,
  type Link,
  type OldFolder,
  type Placement,
  type SiteReader,
} from "../old-site.js";
import { placeSections, sectionNotes } from "../sections.js";

/** A file of `config/` is named for the table that it fills, and perhaps for a language: `menus.fr.toml`. */
function readPart(folder: OldFolder, file: string): Data {
  const [name = "", language] = path.posix.basename(file).replace(DATA_FILE, "").split(".");
  const data = readData(folder, file);
  const isWhole = /^(hugo|config)$/.test(name) || (name === "languages" && language);
  const isWrapped = isData(data) && Object.keys(data).join().toLowerCase() === name.toLowerCase();
  const part = isWhole || isWrapped ? dataAt({ data }, "data") : { [name]: data };
  return language ? { languages: { [language]: part } } : part;
}

function readConfig(folder: OldFolder): Data | undefined {
  const [main] = ["hugo", "config"].flatMap((name) =>
    folder.files.filter((file) => file !== name && file.replace(DATA_FILE, "") === name),
  );
  const parts = ["config/_default", "config/production"].flatMap((home) =>
    folder.files.filter((file) => below(home, file) && DATA_FILE.test(file)),
  );
  const data = parts.map((file) => readPart(folder, file)).reduce(mergeTables, readTable(folder, main));
  // Other tools have a config.yml too.
  const isHugo = main?.startsWith("hugo") || parts.length > 0 || valueAt(data, "baseURL") !== undefined;
  const looksLikeHugo = main && !folder.has("package.json") && folder.files.some((file) => below("content", file));
  return isHugo || looksLikeHugo ? data : undefined;
}

const menuIn = (config: Config, scopes: string[]): Link[] | undefined =>
  readMenu(
    config,
    ...scopes.flatMap((scope) =>
      ["main", "header", "nav", "navbar"].flatMap((name) => [`${scope}menu.${name}`, `${scope}menus.${name}`]),
    ),
  );

function ignorer(config: Config): (file: string) => boolean {
  config.take("ignoreFiles");
  const patterns = textsAt(config.data, "ignoreFiles").map((pattern) => {
    try {
      return new RegExp(pattern.replace("(?i)", ""), pattern.includes("(?i)") ? "i" : "");
    } catch (cause) {
      throw new Error(`cannot tell which files ignoreFiles keeps private: ${pattern} works only in Go`, { cause });
    }
  });
  const mounts = [valueAt(config.data, "module.mounts")].flat();
  const unmounted = mounts.flatMap((mount) =>
    [
      ...textsAt(mount, "excludeFiles"),
      ...textsAt(mount, "files").flatMap((glob) => /^! (.*)/.exec(glob)?.[1] ?? []),
    ].map((glob) => new RegExp(`^${globSource(path.posix.join(textAt(mount, "source") ?? "", glob))}$`)),
  );
  // A folder that is ignored takes its files with it.
  return (file) =>
    file
      .split("/")
      .map((_, at, names) => names.slice(0, at + 1).join("/"))
      .some(
        (one) =>
          patterns.some((pattern) => pattern.test(`/${one}`) || pattern.test(one)) ||
          unmounted.some((glob) => glob.test(one)),
      );
}

export const readHugoSite: SiteReader = (whole) => {
  const data = readConfig(whole);
  if (!data) return undefined;
  const config = new Config(data);
  const isIgnored = ignorer(config);
  const folder = { ...whole, files: whole.files.filter((file) => !isIgnored(file)) };

  const main = config.text("defaultContentLanguage") ?? "en";
  const isMain = (name: string): boolean => name.toLowerCase() === main.toLowerCase();
  const others = Object.keys(dataAt(data, "languages")).filter(
    (name) =>
      !isMain(name) &&
      !textsAt(data, "disableLanguages").includes(name) &&
      !switchAt(data, `languages.${name}.disabled`, false),
  );
  const own = `languages.${main}.`;
  const scopes = [own, `${own}params.`, "", "params."];
  const mainSections = scopes.flatMap((scope) => textsAt({ list: config.take(`${scope}mainSections`) }, "list"));
  const mainFolder = config.text(`${own}contentDir`, "contentDir") ?? "content";
  const layouts = [{ from: mainFolder, posts: POSTS, pages: PAGES }];
  const languages = others.map((name) => {
    const scope = `languages.${name}.`;
    const from = config.text(`${scope}contentDir`) ?? mainFolder;
    const [posts, pages] = [`content/${name}/posts`, `content/${name}/pages`];
    if (from !== mainFolder) layouts.unshift({ from, posts, pages });
    const options = {
      label: config.text(`${scope}label`, `${scope}languageName`),
      title: config.text(`${scope}title`),
      description: config.text(`${scope}params.description`, `${scope}description`),
      navigation: menuIn(config, [scope]),
      ...(from !== mainFolder && { contentPath: posts, pagesPath: pages }),
    };
    return [name.toLowerCase(), options] as const;
  });

  // The content of a language that is switched off may lie inside the main one's.
  const disabled = Object.entries(dataAt(data, "languages"))
    .filter(([name]) => !isMain(name) && !others.includes(name))
    .flatMap(([, language]) => textAt(language, "contentDir") ?? [])
    .filter((from) => below(mainFolder, from));
  const inContent = layouts.map((layout) => placeSections(folder, { ...layout, mainSections }));
  const staticFolders = textsAt({ list: config.take("staticDir") ?? "static" }, "list");
  function place(file: string): Placement {
    const [published] = staticFolders.flatMap((home) => below(home, file) ?? []);
    if (isIgnored(file) || disabled.some((from) => below(from, file))) return [];
    if (published) return [`${STATIC}/${published}`];
    const asset = isImageFile(file) && below("assets", file);
    return asset ? [`${ASSETS}/${asset}`] : (inContent.map((placeIn) => placeIn(file)).find(Boolean) ?? []);
  }

  const passthrough = config.take("markup.goldmark.extensions.passthrough");
  const hasBrackets = switchAt(passthrough, "enable", false) && JSON.stringify(passthrough).includes("\\\\(");
  const region = config.text(`${own}locale`, `${own}languageCode`, "locale", "languageCode");
  return {
    generator: "Hugo",
    siteMetadata: { ...readMetadata(config, scopes), siteUrl: config.text(`${own}baseURL`, "baseURL") },
    options: {
      // Files name their language by its key.
      locale: others.length ? main : (region?.replace("_", "-") ?? main),
      languages: others.length ? Object.fromEntries([[main, {}], ...languages]) : undefined,
      timeZone: config.text(`${own}timeZone`, "timeZone"),
      postsPerPage: config.count("pagination.pagerSize", "paginate"),
      navigation: menuIn(config, [own, ""]),
      comments: readComments(config, scopes),
      linkedFiles: { keepLocation: true },
      markdown: { emoji: config.take("enableEmoji") === true, math: hasBrackets ? { brackets: true } : undefined },
      dialect: { name: "hugo", config: config.takeAll(dialectConfig("hugo", data)) },
    },
    trailingSlash: "ignore",
    place,
    unread: config.unread(),
    notes: sectionNotes(folder),
  };
};
