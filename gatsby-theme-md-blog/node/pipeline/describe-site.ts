import path from "node:path";
import type { Blog } from "../blog/open-blog.js";
import { stringsFor } from "../locales/strings.js";
import { iconFor } from "../markdown/links/icon-svg.js";
import { defaultLinkIcons } from "../options/default-link-icons.js";
import { hasFeed, writeSiteFiles } from "../outputs/head-links.js";
import { searchIndexUrl } from "../outputs/search-index.js";
import { configOrigin } from "../references/config-paths.js";
import type { Author, NavigationLink, Site } from "../schema/results.js";
import { pageUrl } from "../urls/paths.js";
import { routes } from "../urls/routes.js";
import type { Run } from "./context.js";
import { locateImage, showImage, withAbsoluteSrc } from "./featured-image.js";

const AVATAR_WIDTH = 96;

/** A header with more than this many pages needs the owner's choice, through `navigation`. */
const PAGES_IN_HEADER = 4;

function navigation({ settings, content }: Blog): NavigationLink[] {
  const { archive, tags } = routes(settings);
  const strings = stringsFor(settings.locale, settings);
  const pages = content.entries.filter(({ kind, status }) => kind === "page" && status === "public");
  const links = settings.navigation ?? [
    { label: strings.archive, url: archive },
    ...(content.terms.some((term) => term.kind === "tag") ? [{ label: strings.tags, url: tags }] : []),
    ...pages.slice(0, PAGES_IN_HEADER).map((page) => ({ label: page.title, url: page.path })),
  ];
  return links.map((link) => ({ ...link, icon: null }));
}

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

/** What every page knows of the site. It holds nothing of single posts: a change here rebuilds every page. */
export async function describeSite(run: Run): Promise<Omit<Site, "id">> {
  const { blog, metadata, cards, outputs } = run;
  const { settings, content } = blog;
  const { home, archive, tags, categories, search, rss } = routes(settings);
  const languages = new Set([settings.locale, ...content.entries.flatMap((entry) => entry.lang ?? []).sort()]);
  const icons = {
    ...defaultLinkIcons,
    "fas fa-envelope": /^mailto:/,
    ...(settings.linkIcons ? settings.linkIcons.sites : {}),
  };

  return {
    title: metadata.title,
    description: metadata.description,
    url: pageUrl(home, settings),
    locale: settings.locale,
    author: await author(run),
    social: metadata.social.map((link) => ({ ...link, icon: iconFor(link.url, icons) ?? null })),
    navigation: navigation(blog),
    paths: {
      home,
      archive,
      tags,
      categories,
      search: settings.search ? search : null,
      rss: hasFeed(outputs, rss) ? rss : null,
    },
    headLinks: await writeSiteFiles(outputs),
    shareImage: withAbsoluteSrc(cards.forSite(), settings),
    searchIndex: settings.search ? searchIndexUrl(settings) : null,
    strings: Object.fromEntries([...languages].map((lang) => [lang, stringsFor(lang, settings)])),
    comments: settings.comments || null,
    hydrate: settings.hydrate,
  };
}
