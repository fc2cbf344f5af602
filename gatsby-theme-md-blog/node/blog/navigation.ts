import type { Content } from "../content/entry.js";
import { translationsOf } from "../content/translations.js";
import { stringsFor } from "../locales/strings.js";
import { belongsTo, editionsOf, type Edition } from "../options/editions.js";
import type { NavigationLink } from "../schema/results.js";
import { decodePath, pathKey } from "../urls/paths.js";
import { authorPath, routes, type Routes } from "../urls/routes.js";

/** A header with more than this many pages needs the owner's choice, through `navigation`. */
const PAGES_IN_HEADER = 4;

type Link = Omit<NavigationLink, "icon">;

function defaultLinks(content: Content, edition: Edition, lang: string): Link[] {
  const { archive, tags } = routes(edition);
  const strings = stringsFor(lang, editionsOf(edition)[0]);
  const own = lang === edition.locale ? {} : { lang };
  const hasTags = content.terms.filter(belongsTo(edition)).some((term) => term.kind === "tag");
  const pages = content.entries
    .filter(belongsTo(edition))
    .filter(({ kind, status }) => kind === "page" && status === "public");
  return [
    { label: strings.archive, url: archive, ...own },
    ...(hasTags ? [{ label: strings.tags, url: tags, ...own }] : []),
    ...pages.slice(0, PAGES_IN_HEADER).map((page) => ({ label: page.title, url: page.path })),
  ];
}

/** A link of the site's `navigation`, for another language: its counterpart there, else as it is. */
function translated(link: Link, content: Content, edition: Edition): Link {
  const [main] = editionsOf(edition);
  const leadsTo = (path: string): boolean => pathKey(path) === pathKey(decodePath(link.url));
  const pagesOf = (one: Edition): Routes & { authors: string; feed: string } => ({
    ...routes(one),
    authors: authorPath(one),
    feed: routes(one).rss,
  });
  const names = ["home", "archive", "tags", "categories", "search", "authors", "feed"] as const;
  const name = names.find((one) => leadsTo(pagesOf(main)[one]));
  if (name) return { label: stringsFor(edition.locale, main)[name], url: pagesOf(edition)[name] };

  const entry = content.entries.find(({ path }) => leadsTo(path));
  const translation = entry && translationsOf(entry, content.translations).find(belongsTo(edition));
  return translation ? { label: translation.title, url: translation.path } : { ...link, lang: main.locale };
}

/** The links in the header of an edition's pages. `lang` is that of a post in a language that has no edition. */
export function navigationOf(content: Content, edition: Edition, lang: string = edition.locale): NavigationLink[] {
  const links =
    edition.own?.navigation ??
    edition.navigation?.map((link) => (edition.edition ? translated(link, content, edition) : link)) ??
    defaultLinks(content, edition, lang);
  return links.map((link) => ({ ...link, icon: null }));
}
