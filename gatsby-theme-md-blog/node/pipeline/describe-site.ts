import path from "node:path";
import { languageHomes } from "../blog/alternates.js";
import { navigationOf } from "../blog/navigation.js";
import type { EditionPlan } from "../blog/plan-types.js";
import { feedsFor } from "../blog/routes.js";
import { stringsFor } from "../locales/strings.js";
import { footerHtml } from "../markdown/footer-line.js";
import { isMultilingual } from "../options/editions.js";
import { postPartsOf } from "../options/sections.js";
import type { Settings } from "../options/settings.js";
import { feedLinks } from "../outputs/head-links.js";
import { searchIndexUrl } from "../outputs/search-index.js";
import { configOrigin } from "../references/config-paths.js";
import type { Author, HeadLink, Site } from "../schema/results.js";
import { pageUrl } from "../urls/paths.js";
import { AVATAR_WIDTH, withIcons } from "./author-profiles.js";
import type { Run } from "./context.js";
import { locateImage, showImage, withAbsoluteSrc } from "./featured-image.js";
import { publishLogo } from "./logo.js";

async function author(run: Run): Promise<Author | null> {
  const { blog, metadata, publisher, report } = run;
  if (!metadata.author) return null;
  const { name, bio = null, url = null, avatar } = metadata.author;

  const from = configOrigin(blog.settings);
  const reference =
    avatar && path.isAbsolute(avatar) && blog.index.files.has(avatar)
      ? path.relative(blog.settings.root, avatar)
      : avatar;
  const located = await locateImage(reference ? { reference, line: 1 } : undefined, from, {
    ...run,
    report: (problem) => report({ ...problem, file: undefined, line: undefined }),
  });
  if (avatar && !located) {
    const fix = "Put it in the asset folder, and give its name there.";
    report({
      severity: "warning",
      kind: "missing-image",
      message: `siteMetadata.author.avatar not found: ${avatar}`,
      fix,
    });
  }
  return { name, bio, url, avatar: await showImage(located, (file) => publisher.publishImage(file, AVATAR_WIDTH)) };
}

type EditionField =
  | "title"
  | "description"
  | "footer"
  | "url"
  | "locale"
  | "paths"
  | "headLinks"
  | "shareImage"
  | "searchIndex"
  | "sections";

/** What differs by language, and for its feeds by collection. `fileLinks` lead to the icons and the manifest. */
export function describeEdition(
  run: Run,
  edition: EditionPlan,
  fileLinks: HeadLink[],
  collection = edition.collections[0],
): Pick<Site, EditionField> {
  const { settings } = run.blog;
  const { title, description, locale, paths } = edition;
  const { home, archive, tags, categories } = paths;
  const feeds = settings.siteUrl ? feedsFor(edition, collection) : [];
  return {
    title,
    description,
    footer: footerHtml(edition, settings),
    url: pageUrl(home, settings),
    locale,
    paths: {
      home,
      archive,
      tags,
      categories,
      search: settings.search ? paths.search : null,
      rss: feeds[0]?.path ?? null,
    },
    headLinks: [...fileLinks, ...feedLinks(run.outputs, feeds, title)],
    shareImage: withAbsoluteSrc(run.cards.forList(collection, edition), settings),
    searchIndex: settings.search ? searchIndexUrl(edition, settings) : null,
    sections: edition.collections.flatMap(({ section: name, title, path, order }) =>
      name ? { name, title, path, order, post: postPartsOf({ section: name }, settings) } : [],
    ),
  };
}

/**
 * With `languages`, each page carries its own table. What is drawn outside a page, such as a slice, falls back on that
 * of `locale`, but not with `hydrate`: every reader would load it, and a slice would change language as it hydrates.
 */
export function sharedStrings(strings: Site["strings"], settings: Settings): Site["strings"] {
  if (!isMultilingual(settings)) return strings;
  return settings.hydrate ? {} : { [settings.locale]: stringsFor(settings.locale, settings) };
}

/** What every page knows of the site. It holds nothing of single posts: a change here rebuilds every page. */
export async function describeSite(run: Run, fileLinks: HeadLink[]): Promise<Omit<Site, "id">> {
  const { settings, content, plan } = run.blog;
  const { editions } = plan;
  const [main] = editions;
  const languages = new Set([
    ...editions.map(({ locale }) => locale),
    ...content.entries.flatMap((entry) => entry.lang ?? []).sort(),
  ]);
  const strings = Object.fromEntries([...languages].map((lang) => [lang, stringsFor(lang, settings)]));

  return {
    ...describeEdition(run, main, fileLinks),
    author: await author(run),
    logo: await publishLogo(run),
    social: withIcons(run.metadata.social, settings),
    navigation: navigationOf(run.blog, main),
    strings,
    sharedStrings: sharedStrings(strings, settings),
    languages: isMultilingual(settings) ? languageHomes(plan) : [],
    comments: settings.comments || null,
    newsletter: settings.newsletter ?? null,
    post: postPartsOf({}, settings),
    hydrate: settings.hydrate,
  };
}
