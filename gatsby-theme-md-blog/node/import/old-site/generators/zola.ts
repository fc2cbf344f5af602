import { dataAt, globSource, textsAt } from "../../../dialects/data.js";
import { Config, readTable } from "../config.js";
import { readComments, readMenu, readMetadata } from "../conventions.js";
import { dialectConfig } from "../dialect-config.js";
import { below, PAGES, POSTS, STATIC, type SiteReader } from "../old-site.js";
import { placeSections, sectionNotes } from "../sections.js";

const SCOPES = ["", "extra."];

export const readZolaSite: SiteReader = (folder) => {
  const file = ["zola.toml", "config.toml"].find((name) => /^\s*base_url\s*=/m.test(folder.text(name)));
  if (!file) return undefined;
  const config = new Config(readTable(folder, file));
  const locale = config.text("default_language") ?? "en";
  const others = Object.keys(dataAt(config.data, "languages"))
    .filter((name) => name !== locale)
    .map((name) => [
      name,
      { title: config.text(`languages.${name}.title`), description: config.text(`languages.${name}.description`) },
    ]);
  const menus = Object.keys(dataAt(config.data, "extra")).filter((key) => /menu|^nav|^sections$/.test(key));
  const ignored = ["content", "static"].flatMap((home) =>
    textsAt({ list: config.take(`ignored_${home}`) }, "list").map(
      (glob) => new RegExp(`^(?=${home}/)(.*/)?${globSource(glob.replace(/\*+/g, "**"))}(/|$)`),
    ),
  );
  const inContent = placeSections(folder, { from: "content", posts: POSTS, pages: PAGES });
  return {
    generator: "Zola",
    siteMetadata: { ...readMetadata(config, SCOPES), siteUrl: config.text("base_url") },
    options: {
      locale,
      languages: others.length ? Object.fromEntries([[locale, {}], ...others]) : undefined,
      navigation: readMenu(config, ...menus.map((key) => `extra.${key}`)),
      comments: readComments(config, SCOPES),
      linkedFiles: { keepLocation: true },
      markdown: { emoji: config.take("markdown.render_emoji") === true },
      dialect: { name: "zola", config: config.takeAll(dialectConfig("zola", config.data)) },
    },
    trailingSlash: "ignore",
    place(file) {
      if (ignored.some((pattern) => pattern.test(file))) return [];
      return below(STATIC, file) ? [file] : (inContent(file) ?? []);
    },
    unread: config.unread(),
    notes: sectionNotes(folder),
  };
};
