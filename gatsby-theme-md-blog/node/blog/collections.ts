import type { Entry } from "../content/entry.js";
import { sectionOrder } from "../content/order.js";
import type { Edition } from "../options/editions.js";
import type { SectionOptions } from "../options/section-options.js";
import { sectionPath } from "../options/sections.js";
import type { Settings } from "../options/settings.js";
import { applyTrailingSlash } from "../urls/paths.js";

/** One section in one language, or that language's main stream. A post's neighbours are in its collection. */
export interface Collection extends Pick<SectionOptions, "order" | "home"> {
  /** A key of the `sections` option. None for the main stream. */
  section?: string;
  title: string;
  description: string;
  /** Of its list. */
  path: string;
  /** What the names of its feeds are added to. None if it has no feeds. */
  feedFolder?: string;
  /** Those that lists show, in its `order`. */
  posts: Entry[];
  intro?: Entry;
}

type Parts = Edition & { title: string; description: string; entries: Entry[]; posts: Entry[] };

/** One language's main stream, then its sections. `originals` are those of the site's own language, if this is another. */
export function collectionsOf(
  edition: Parts,
  settings: Settings,
  originals?: Collection[],
): [Collection, ...Collection[]] {
  const { title, description, basePath, entries, posts, own } = edition;
  const introOf = (kind: string, section?: string): Entry | undefined =>
    entries.find((entry) => entry.introduces?.kind === kind && entry.section === section);

  const sections = Object.entries(settings.sections).map(([section, options]): Collection => {
    const intro = introOf("section", section);
    const ofIntro = { title: intro?.isUntitled ? undefined : intro?.title, description: intro?.summary };
    const original = originals?.find((one) => one.section === section);
    // A section's options are in the site's language, so in another its translated introduction comes before them.
    const texts = [own?.sections?.[section], ...(original ? [ofIntro, original] : [options, ofIntro])];
    const text = (key: "title" | "description"): string | undefined => texts.find((one) => one?.[key])?.[key];
    const folder = sectionPath(section, edition, settings);
    return {
      section,
      title: text("title") ?? section.replace(/^./u, (first) => first.toUpperCase()),
      description: text("description") ?? "",
      path: applyTrailingSlash(folder, settings),
      feedFolder: settings.feeds && options.feeds ? folder : undefined,
      order: options.order,
      home: options.home,
      posts: posts.filter((post) => post.section === section).sort(sectionOrder(options.order, edition.locale)),
      intro,
    };
  });

  const main: Collection = {
    title,
    description,
    path: applyTrailingSlash(basePath, settings),
    feedFolder: settings.feeds ? basePath : undefined,
    order: "newest",
    home: true,
    posts: posts.filter((post) => !post.section),
    intro: introOf("home"),
  };
  return [main, ...sections];
}
