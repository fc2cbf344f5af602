import { dialectOf } from "../dialects/index.js";
import { fillPostTitles } from "../dialects/tags/post-titles.js";
import { unknownTagWarnings } from "../dialects/tags/unknown-tags.js";
import type { Settings } from "../options/settings.js";
import type { Problem, Report } from "../problems/problem.js";
import { readAuthors } from "./authors-file.js";
import { matchAuthors } from "./authors.js";
import { holdBackBundles } from "./bundles.js";
import type { ContentCache } from "./cache.js";
import { discover } from "./discover.js";
import { draftsByFolder } from "./folder-indexes.js";
import type { Claim, Content } from "./entry.js";
import { addGitDates } from "./git-dates.js";
import { surplusIntroductions } from "./introductions.js";
import { sourcesFor } from "./old-files.js";
import { listOrder } from "./order.js";
import { readFile } from "./read-file.js";
import type { Post } from "./source.js";
import { HELD_BACK, isPublished, statusAt } from "./status.js";
import { linkTagsInText } from "./tags-in-text.js";
import { collectTerms } from "./terms.js";
import { matchTranslations, versionFor } from "./translations.js";

export interface ReadOptions {
  now: Date;
  /** Gives drafts, and scheduled and expired posts, a page. */
  showUnpublished: boolean;
  cache?: ContentCache;
}

function claimOf({ fields, intent, dates, wanted, aliases }: Post, now: Date): Claim {
  const entry = { ...fields, ...statusAt(now, intent, dates), path: wanted.path, slug: wanted.slug, aliases: [] };
  return { entry, wanted, aliases };
}

/** Reads the posts and plain pages, and settles what is public. The plan of the site then settles their URLs. */
export async function readContent(settings: Settings, { now, showUnpublished, cache }: ReadOptions): Promise<Content> {
  const problems: Problem[] = [];
  const report: Report = (problem) => problems.push(problem);
  const posts: Post[] = [];
  const dialect = dialectOf(settings);
  // A dialect that reads `_index.md` files has its own rule for what they hand down.
  const inFolder = dialect.readsFolderIndexes ? undefined : draftsByFolder();
  for (const source of sourcesFor(dialect, discover(settings, report), settings)) {
    const { post, findings } = cache ? cache.read(source, settings) : readFile(source, settings);
    for (const finding of findings) report({ ...finding, file: source.file });
    if (post) posts.push(inFolder?.(post, source) ?? post);
  }

  const claims = posts.map((post) => claimOf(post, now));
  const all = claims.map(({ entry }) => entry).sort(listOrder);
  if (settings.updated === "git") await addGitDates(all, settings, report);
  holdBackBundles(all, settings, report);
  const shown = all.filter((entry) => showUnpublished || isPublished(entry));
  const listed = shown.filter(({ kind, status }) => kind === "post" && status !== "unlisted");
  const terms = collectTerms(listed, all, settings);
  const surplus = surplusIntroductions(shown, terms);
  const entries = shown.filter((entry) => !surplus.has(entry));
  const hasPage = new Set(entries);
  const withheld = all.filter((entry) => !hasPage.has(entry));

  const translations = matchTranslations(all, settings, report);
  const authors = readAuthors(settings, report);
  matchAuthors(all, authors, settings, report);

  fillPostTitles(all, entries, (linked, from) => versionFor(linked, from, translations));
  linkTagsInText(entries, terms, dialectOf(settings));

  const quiet = new Set<string | undefined>(withheld.map(({ file }) => file));
  const unknownTags = posts.flatMap(({ fields: { file }, unknownTags }) =>
    quiet.has(file) ? [] : unknownTags.map((tag) => ({ ...tag, file })),
  );
  unknownTagWarnings(unknownTags).forEach(report);
  return {
    entries,
    withheld,
    terms,
    translations,
    authors,
    claims,
    problems: [...problems.filter(({ file, kind }) => !quiet.has(file) || kind === HELD_BACK), ...surplus.values()],
  };
}
