import { authorsFile } from "../content/authors-file.js";
import type { Content, Entry } from "../content/entry.js";
import { readContent } from "../content/read-content.js";
import { type FileIndex } from "../fs/file-hash.js";
import type { Settings } from "../options/settings.js";
import { scanFiles } from "../references/file-index.js";
import { inReadersLanguage } from "../references/readers-language.js";
import { createResolver } from "../references/resolver.js";
import type { Resolve } from "../references/types.js";
import { checkEditions } from "./check-editions.js";
import { findWikilinks } from "./find-wikilinks.js";
import type { SitePlan } from "./plan-types.js";
import { planSite } from "./site-plan.js";

/** The blog as it lies on disk. A build and `md-blog check` both start here. */
export interface Blog {
  settings: Settings;
  content: Content;
  plan: SitePlan;
  index: FileIndex;
  resolve: Resolve;
  /** The entries that have a page, by file. */
  byFile: Map<string, Entry>;
  /** The files of the entries whose text or headings a wikilink needs. */
  cited: Set<string>;
}

export async function openBlog(settings: Settings, reading: Parameters<typeof readContent>[1]): Promise<Blog> {
  const [content, index] = await Promise.all([readContent(settings, reading), scanFiles(settings)]);
  const plan = planSite(content, settings);
  const resolve = inReadersLanguage(createResolver(settings, index, content), content, settings);
  content.problems.push(...checkEditions(settings));
  const file = authorsFile(settings);
  for (const { avatar } of content.authors) {
    const complaint = avatar && resolve(avatar.reference, { file, path: "/" }, "image").complaint;
    if (complaint) content.problems.push({ ...complaint, file, line: avatar.line });
  }
  const cited = findWikilinks(content.entries, resolve, settings);
  const byFile = new Map(content.entries.map((entry) => [entry.file, entry]));
  return { settings, content, plan, index, resolve, byFile, cited };
}
