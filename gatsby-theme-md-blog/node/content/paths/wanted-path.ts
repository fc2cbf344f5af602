import type { OldUrl } from "../../dialects/dialect.js";
import { editionOf } from "../../options/editions.js";
import { sectionOf, sectionPath } from "../../options/sections.js";
import type { Settings } from "../../options/settings.js";
import { decodePath } from "../../urls/paths.js";
import type { Alias, Entry, WantedPath } from "../entry.js";
import { firstText, itemsOf, type Lookup } from "../fields/lookup.js";
import type { FileName } from "../file-name.js";
import type { Warn } from "../unreadable.js";
import { casedSlug, safeSegment, slugify, termSlug } from "./slugs.js";
import { assertInSite, finishPath, writtenPath, type PathSettings } from "./written-path.js";

type Facts = Pick<Entry, "kind" | "title" | "date" | "categories" | "edition" | "section"> & { oldUrl?: OldUrl };

function permalinkParts(facts: Facts, fileName: FileName, ownSlug: string): Map<string, string> {
  const slug = ownSlug || slugify(fileName.name) || slugify(facts.title) || termSlug(fileName.name);
  const name = ownSlug || casedSlug(fileName.name) || slug;
  const [year = "", month = "", day = ""] = facts.date?.day.split("-") ?? [];
  const categories = facts.categories.map(termSlug);
  const path = [...fileName.folders.map(casedSlug), name].join("/");
  const parts = { slug, name, path, year, month, day, category: categories[0] ?? "", categories: categories.join("/") };
  const ofDialect = Object.entries(facts.oldUrl?.parts ?? {}).filter(([, value]) => value);
  return new Map([...Object.entries({ ...parts, title: name }), ...ofDialect]);
}

/** A part that a post lacks, such as its category, drops out with the sign that follows it. */
function fill(pattern: string, parts: Map<string, string>): string {
  return pattern.replace(/:([a-z]+)([-_/]?)/g, (all, name: string, sign: string) => {
    const part = parts.get(name);
    return part === undefined ? all : part && part + sign;
  });
}

// `url` often names a page elsewhere that the post is about.
const isOwnUrl = (url: string): boolean => /^\/(?!\/)|^[^.:/]+(\/|\.html$)/.test(url);

/** Where the old generator put a post, if the post or the old config says so. */
function oldPath(
  { own, configured }: OldUrl,
  lookup: Lookup,
  facts: Facts,
  settings: Settings,
  warn: Warn,
): Omit<WantedPath, "slug"> | undefined {
  const [field = { key: "the URL", line: 1, value: null, written: null }] = own
    ? lookup("permalink", "url", "path")
    : [];
  const spelled = own && writtenPath(own, field, settings, warn);
  if (spelled) return { path: spelled.replace(/(?<=\/)index\.html$/, ""), line: field.line };
  const section = sectionOf(facts, settings);
  if (!configured || (section ? section.permalink : settings.hasOwnPermalink)) return undefined;
  // The old pattern may have the prefix of the language in it already.
  const { edition, basePath } = editionOf(facts, settings);
  const relative = edition ? configured.replace(new RegExp(`^/?${edition}/`, "i"), "") : configured;
  const url = (basePath + relative).replace(/\/+/g, "/").replace(/(?<=\/)index\.html$/, "");
  const path = writtenPath(url, field, settings, warn);
  return path ? { path } : undefined;
}

/** An `index.md` in `pagesPath` itself. Gatsby takes `/index/` for `/`, so only at the site's root is it the home page. */
const isHomePage = ({ kind }: Facts, { sourceName }: FileName, { basePath }: Settings): boolean =>
  kind === "page" && basePath === "/" && sourceName.toLowerCase() === "index";

export function wantedPath(
  lookup: Lookup,
  facts: Facts,
  fileName: FileName,
  settings: Settings,
  warn: Warn,
): WantedPath {
  const slugField = firstText(lookup("slug"));
  if (slugField) assertInSite(slugField.text, slugField);
  const slugParts = decodePath(slugField?.text ?? "")
    .split("/")
    .filter(Boolean);
  const ownSlug = casedSlug(slugParts.at(-1) ?? "");
  const parts = permalinkParts(facts, fileName, ownSlug);
  const slug = safeSegment(parts.get("slug") ?? "");
  const old = facts.oldUrl && oldPath(facts.oldUrl, lookup, facts, settings, warn);
  if (old) return { ...old, slug };

  const urlField = firstText([
    ...lookup("path", "permalink"),
    ...lookup("url").filter(({ value }) => typeof value === "string" && isOwnUrl(value)),
    ...(slugField && slugParts.length > 1 ? [slugField] : []),
  ]);
  const spelled = urlField && !facts.oldUrl && writtenPath(fill(urlField.text, parts), urlField, settings, warn);
  if (spelled) return { path: spelled, slug, line: urlField.line };

  const edition = editionOf(facts, settings);
  if (isHomePage(facts, fileName, settings) && !ownSlug)
    return { path: finishPath(edition.basePath, settings), slug, isHome: true };

  const section = sectionOf(facts, settings);
  const permalink = section ? (section.permalink ?? "/:slug/") : settings.permalink;
  const relative =
    facts.kind === "post" ? fill(permalink, parts) : `${[...fileName.folders.map(slugify), slug].join("/")}/`;
  const segments = relative.split("/").map(safeSegment).filter(Boolean);
  const basePath = facts.section ? sectionPath(facts.section, edition, settings) : edition.basePath;
  const path = finishPath(basePath + segments.join("/") + (relative.endsWith("/") ? "/" : ""), settings);
  return { path, slug, line: ownSlug ? slugField?.line : undefined };
}

/** @param fromRoot Gives an old URL as it runs from the site's root. */
export function wantedAliases(
  lookup: Lookup,
  fromRoot: (url: string) => string,
  settings: PathSettings,
  warn: Warn,
): Alias[] {
  return lookup("aliases", "redirect_from").flatMap((field) =>
    itemsOf(field.written).flatMap((url) => {
      const path = typeof url === "string" && url.trim() && writtenPath(fromRoot(url.trim()), field, settings, warn);
      return path ? [{ path, line: field.line }] : [];
    }),
  );
}
