import fs from "node:fs";
import path from "node:path";
import { servedPaths } from "../../blog/compare/lost-urls.js";
import { openBlog } from "../../blog/open-blog.js";

import { discover } from "../../content/discover.js";
import { readFile } from "../../content/read-file.js";
import { dataAt, type Data } from "../../dialects/data.js";
import type { Link } from "../old-site/old-site.js";
import { shortcodeNames } from "../../dialects/tags/site-tags.js";

import { stringsFor } from "../../locales/strings.js";
import { optionsSchema } from "../../options/schema.js";
import { resolveSettings, type Settings } from "../../options/settings.js";
import { decodePath, pathKey } from "../../urls/paths.js";
import { fixedPaths } from "../../urls/theme-paths.js";
import type { NewConfig } from "./config-source.js";
import type { Origin } from "./origins.js";

/** With no `navigation`, the header lists every plain page. */
const MOST_PAGES_IN_HEADER = 6;
const NO_URL = "https://example.com";

type Note = (sentence: string) => void;

const isEmpty = (value: unknown): boolean =>
  value === undefined || (typeof value === "object" && Object.values(value ?? {}).every((item) => item === undefined));

const withoutEmpty = (data: Data): Data =>
  Object.fromEntries(Object.entries(data).filter(([, value]) => !isEmpty(value)));

/** The starter's choices and the old site's, but for those that the theme would refuse. */
function chooseOptions({ options }: Origin["site"], note: Note): Data {
  const { name, config, feeds } = dataAt(options, "dialect");
  // Even an empty config says that the old generator's defaults make the URLs.
  const dialect = name ? { name, config, ...withoutEmpty({ feeds }) } : undefined;
  const variables = withoutEmpty(dataAt(options.markdown, "variables"));
  const markdown = withoutEmpty({
    smartPunctuation: dialect ? undefined : true,
    mdx: true,
    ...options.markdown,
    variables,
  });
  const wanted = withoutEmpty({ hydrate: false, ...options, markdown, dialect });
  const valid = Object.entries(wanted).filter(([name, value]) => {
    const [issue] = optionsSchema.safeParse({ [name]: value }).error?.issues ?? [];
    if (issue)
      note(
        `The option ${name} is left out, since the old value does not fit ${issue.path.join(".")}: ${issue.message}.`,
      );
    return !issue;
  });
  return Object.fromEntries(valid);
}

function countShortcodes(settings: Settings): Map<string, number> {
  const counts = new Map<string, number>();
  for (const source of discover(settings, () => undefined)) {
    const text = fs.readFileSync(source.file, "utf8");
    const uses = /\{[{%]/.test(text) ? (readFile(source, settings).post?.unknownTags ?? []) : [];
    for (const name of shortcodeNames(uses, text)) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return new Map([...counts].sort(([, a], [, b]) => b - a));
}

/** The old menu without the links that would lead nowhere. */
async function chooseNavigation(settings: Settings, pathPrefix: string, note: Note): Promise<Link[] | undefined> {
  const { navigation, locale } = settings;
  if (!navigation) {
    const pages = discover(settings, () => undefined).filter(({ kind, introduces }) => kind === "page" && !introduces);
    if (pages.length <= MOST_PAGES_IN_HEADER) return undefined;
    const [{ archive, tags }, strings] = [fixedPaths(settings), stringsFor(locale, settings)];
    return [
      { label: strings.archive, url: archive },
      { label: strings.tags, url: tags },
    ];
  }
  const blog = await openBlog(settings, { now: new Date(), showUnpublished: false });

  const known = new Set(servedPaths(blog).map(pathKey));
  const links = navigation.flatMap(({ label, url: written }) => {
    const url = pathPrefix && written.startsWith(`${pathPrefix}/`) ? written.slice(pathPrefix.length) : written;
    if (/^(https?:|mailto:|\/\/)/.test(url) || known.has(pathKey(decodePath(url.replace(/[?#].*/, "")))))
      return [{ label, url }];
    note(`The menu's link to ${written} is left out: the new site has no such page.`);
    return [];
  });
  return links.length ? links : undefined;
}

/** A URL as it is, and a path as that of the file that was copied. */
function findAvatar(avatar: string | undefined, root: string): string | undefined {
  if (!avatar || /^https?:\/\//.test(avatar)) return avatar;
  const places = ["static", "content/assets"].map((folder) => path.posix.join(folder, path.posix.join("/", avatar)));
  return places.find((file) => fs.statSync(path.join(root, file), { throwIfNoEntry: false })?.isFile());
}

/** The config for a site whose content is in `root` already. */
export async function newConfig(site: Origin["site"], root: string, note: Note): Promise<NewConfig> {
  const { title = path.basename(root), description, siteUrl = "", author, social } = site.siteMetadata;
  if (!site.siteMetadata.title) note("Set the blog's title in gatsby-config.mjs.");
  const written = siteUrl.replace(/^\/\//, "https://");
  const url = new URL(URL.canParse(written, NO_URL) ? written : "", NO_URL);
  const origin = /^https?:/.test(url.origin) ? url.origin : NO_URL;
  if (origin === NO_URL)
    note("Set siteUrl in gatsby-config.mjs to the blog's address: feeds and the sitemap are made from it.");
  const pathPrefix = decodePath(url.pathname).replace(/\/+$/, "");
  const siteMetadata = withoutEmpty({
    title,
    description,
    siteUrl: origin,
    author: author && { ...author, avatar: findAvatar(author.avatar, root) },
    social,
  });
  const trailingSlash = (["never", "ignore"] as const).find((value) => value === site.trailingSlash);
  const options = chooseOptions(site, note);
  const settings = resolveSettings(options, { root, siteMetadata, trailingSlash });
  return {
    siteMetadata,
    pathPrefix: pathPrefix || undefined,
    trailingSlash,
    options: { ...options, navigation: await chooseNavigation(settings, pathPrefix, note) },
    shortcodes: countShortcodes(settings),
  };
}
