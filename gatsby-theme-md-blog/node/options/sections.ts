import { LOOKS } from "../looks/index.js";
import type { Edition } from "./editions.js";
import type { ListStyle, PostParts, SectionOptions } from "./section-options.js";
import type { Settings } from "./settings.js";

/** A post, or a folder of posts. */
export interface InSection {
  /** A key of the `sections` option. None for the blog's main stream. */
  section?: string;
}

export function sectionOf({ section }: InSection, { sections }: Settings): SectionOptions | undefined {
  return section === undefined ? undefined : sections[section];
}

/** Where a section's list and posts are in one language, with a slash at both ends. */
export function sectionPath(name: string, { edition }: Edition, { sections, basePath }: Settings): string {
  const path = `/${sections[name]?.path ?? basePath + name}/`.replace(/\/+/g, "/");
  const before = path.startsWith(basePath) ? basePath : "/";
  return edition ? `${before}${edition}/${path.slice(before.length)}` : path;
}

export function listStyleOf(item: InSection, settings: Settings): ListStyle {
  return sectionOf(item, settings)?.list ?? settings.list ?? LOOKS[settings.look].list;
}

export function postPartsOf(item: InSection, settings: Settings): PostParts {
  const has = (part: keyof PostParts): boolean =>
    sectionOf(item, settings)?.post?.[part] ?? settings.post?.[part] ?? true;
  return {
    readingTime: has("readingTime"),
    toc: has("toc"),
    author: has("author"),
    neighbours: has("neighbours"),
    related: has("related"),
    backlinks: has("backlinks"),
  };
}
