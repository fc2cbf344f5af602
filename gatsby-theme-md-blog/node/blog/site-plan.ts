import type { Content } from "../content/entry.js";
import { assignPaths } from "../content/paths/assign-paths.js";
import { belongsTo, editionsOf, type Edition } from "../options/editions.js";
import type { Settings } from "../options/settings.js";
import { readSiteMetadata } from "../options/site-metadata.js";
import { fixedPaths, paginatedPath } from "../urls/theme-paths.js";
import { checkSections } from "./check-sections.js";
import { collectionsOf } from "./collections.js";
import { listsOf } from "./lists.js";
import type { EditionPlan, SitePlan } from "./plan-types.js";
import { entryRoutes, settleRoutes, themeRoutes } from "./routes.js";

function planEdition(edition: Edition, content: Content, settings: Settings, main?: EditionPlan): EditionPlan {
  const site = readSiteMetadata(settings.siteMetadata);
  const { title = site.title, description = site.description } = edition.own ?? {};
  const paths = fixedPaths(settings, edition);
  const entries = content.entries.filter(belongsTo(edition));
  const posts = entries.filter(({ kind, status }) => kind === "post" && status !== "unlisted");
  const terms = content.terms.filter(belongsTo(edition));
  const whole = { ...edition, title, description, paths, entries, posts, terms };
  const parts = { ...whole, collections: collectionsOf(whole, settings, main?.collections) };
  const lists = listsOf(parts, content, settings);
  for (const list of lists) {
    if (!list.intro) continue;
    list.intro.path = paginatedPath(settings, list, 1);
    if (list.intro.isUntitled) list.intro.title = list.name ?? title;
  }
  return { ...parts, lists };
}

/** Plans the site. This settles each entry's `path` and `aliases`, since the theme's own URLs are taken first. */
export function planSite(content: Content, settings: Settings): SitePlan {
  const [first, ...others] = editionsOf(settings);
  const main = planEdition(first, content, settings);
  const editions: SitePlan["editions"] = [main, ...others.map((other) => planEdition(other, content, settings, main))];

  const ofTheme = themeRoutes(editions, content, settings);
  const reserved = ofTheme.filter((route) => route.isReserved).map((route) => route.path);
  assignPaths(content, reserved, settings);

  content.problems.push(...checkSections(editions, ofTheme, settings));

  const editionOf: SitePlan["editionOf"] = ({ edition }) => editions.find((one) => one.edition === edition) ?? main;
  return {
    editions,
    editionOf,
    collectionOf(item) {
      const { collections } = editionOf(item);
      return collections.find(({ section }) => section === item.section) ?? collections[0];
    },
    ...settleRoutes([...ofTheme, ...entryRoutes(content, settings)], settings),
  };
}
