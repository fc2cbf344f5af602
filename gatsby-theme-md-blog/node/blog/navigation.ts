import { translationsOf } from "../content/translations.js";
import { stringsFor } from "../locales/strings.js";
import { belongsTo } from "../options/editions.js";
import type { Settings } from "../options/settings.js";
import type { NavigationLink } from "../schema/results.js";
import { decodePath, pathKey } from "../urls/paths.js";
import { paginatedPath } from "../urls/theme-paths.js";
import type { Blog } from "./open-blog.js";
import type { EditionPlan } from "./plan-types.js";
import { termCounterparts } from "./term-counterparts.js";

/** A header with more than this many pages needs the owner's choice, through `navigation`. */
const PAGES_IN_HEADER = 4;

type Link = Omit<NavigationLink, "icon" | "children"> & { children?: Link[] };

function defaultLinks({ paths, locale, terms, entries, lists }: EditionPlan, lang: string, settings: Settings): Link[] {
  const { archive, tags } = paths;
  const strings = stringsFor(lang, settings);
  const own = lang === locale ? {} : { lang };
  const hasTags = terms.some((term) => term.kind === "tag");
  const pages = entries.filter(
    (entry) => entry.kind === "page" && entry.status === "public" && !entry.introduces && entry.path !== paths.home,
  );
  const streams = lists.flatMap((list): Link[] => {
    const { kind, name, posts, intro, takenBy } = list;
    const url = paginatedPath(settings, list, 1);
    if (kind === "home" && takenBy && posts.length) return [{ label: strings.latestPosts, url, ...own }];
    return kind === "section" && name && (posts.length || intro) ? [{ label: name, url }] : [];
  });
  return [
    ...streams,
    { label: strings.archive, url: archive, ...own },
    ...(hasTags ? [{ label: strings.tags, url: tags, ...own }] : []),
    ...pages.slice(0, PAGES_IN_HEADER).map((page) => ({ label: page.title, url: page.path })),
  ];
}

/** A link of the site's `navigation`, for another language: its counterpart there, else as it is. */
function translated(link: Link, edition: EditionPlan, blog: Blog): Link {
  const { plan, content, settings } = blog;
  const [main] = plan.editions;
  const leadsTo = (path: string): boolean => pathKey(path) === pathKey(decodePath(link.url));
  const names = ["home", "archive", "tags", "categories", "search", "authors", "rss"] as const;
  const name = names.find((one) => leadsTo(main.paths[one]));
  const strings = stringsFor(edition.locale, settings);
  if (name) return { label: strings[name === "rss" ? "feed" : name], url: edition.paths[name] };

  const section = main.collections.find(({ path }) => leadsTo(path))?.section;
  const collection = section && plan.collectionOf({ ...edition, section });
  if (collection) return { label: collection.title, url: collection.path };

  const term = [...termCounterparts(main, edition, blog)].find(([path]) => leadsTo(path))?.[1];
  if (term) return { label: term.name, url: term.path };

  const entry = content.entries.find(({ path }) => leadsTo(path));
  const translation = entry && translationsOf(entry, content.translations).find(belongsTo(edition));
  return translation ? { label: translation.title, url: translation.path } : { ...link, lang: main.locale };
}

function withTranslatedChildren({ children = [], ...link }: Link, edition: EditionPlan, blog: Blog): Link {
  const below = children.map((child) => translated(child, edition, blog));
  // A parent with no page of its own has no translated title to take.
  const heading = below[0] &&
    link.url === children[0]?.url && { ...link, url: below[0].url, lang: blog.settings.locale };
  return { ...(heading || translated(link, edition, blog)), children: below };
}

const withNoIcon = ({ children, ...link }: Link): NavigationLink => ({
  ...link,
  icon: null,
  ...(children?.length && { children: children.map(withNoIcon) }),
});

/** The links in the header of an edition's pages. `lang` is that of a post in a language that has no edition. */
export function navigationOf(blog: Blog, edition: EditionPlan, lang: string = edition.locale): NavigationLink[] {
  const links =
    edition.own?.navigation ??
    blog.settings.navigation?.map((link) => (edition.edition ? withTranslatedChildren(link, edition, blog) : link)) ??
    defaultLinks(edition, lang, blog.settings);
  return links.map(withNoIcon);
}
