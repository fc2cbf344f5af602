import { authorsFile } from "../content/authors-file.js";
import type { KnownAuthor } from "../content/entry.js";
import { closestLanguage } from "../locales/language-tags.js";
import { iconFor } from "../markdown/links/icon-svg.js";
import { defaultLinkIcons } from "../options/default-link-icons.js";
import { editionOf, editionsOf, type Edition, type InEdition } from "../options/editions.js";
import type { Settings } from "../options/settings.js";
import type { SiteMetadata } from "../options/site-metadata.js";
import type { Image, NavigationLink, Profile } from "../schema/results.js";
import { pageUrl } from "../urls/paths.js";
import { authorPath } from "../urls/theme-paths.js";
import type { Run } from "./context.js";
import { locateImage, showImage } from "./featured-image.js";

export const AVATAR_WIDTH = 96;

export function withIcons(links: SiteMetadata["social"], { linkIcons }: Settings): NavigationLink[] {
  const icons = { ...defaultLinkIcons, "fas fa-envelope": /^mailto:/, ...(linkIcons ? linkIcons.sites : {}) };
  return links.map((link) => ({ ...link, icon: iconFor(link.url, icons) ?? null }));
}

/** An author of the file, as the pages of an entry's or a list's language show them. */
export type FindProfile = (key: string, where: InEdition) => Profile | undefined;

function profileOf(
  { key, slug, name, bios, url, social }: KnownAuthor,
  avatar: Image | null,
  edition: Edition,
  settings: Settings,
): Profile {
  const siteLanguage = settings.locale;
  const written = Object.keys(bios);
  const lang = closestLanguage(edition.locale, written) ?? closestLanguage(siteLanguage, written) ?? written[0] ?? "";
  const path = authorPath(settings, edition, slug);
  return {
    key,
    name,
    bio: bios[lang] ?? null,
    bioLang: lang || siteLanguage,
    url: url ?? null,
    avatar,
    social: withIcons(social, settings),
    path,
    pageUrl: pageUrl(path, settings),
  };
}

/** Publishes the authors' pictures. */
export async function publishProfiles(run: Run): Promise<FindProfile> {
  const { settings, content } = run.blog;
  const from = { file: authorsFile(settings), path: "/" };
  const profiles = new Map<string, Profile>();
  for (const author of content.authors) {
    const located = await locateImage(author.avatar, from, run);
    const avatar = await showImage(located, (file) => run.publisher.publishImage(file, AVATAR_WIDTH));
    for (const edition of editionsOf(settings)) {
      profiles.set(`${edition.locale} ${author.key}`, profileOf(author, avatar, edition, settings));
    }
  }
  return (key, where) => profiles.get(`${editionOf(where, settings).locale} ${key}`);
}
