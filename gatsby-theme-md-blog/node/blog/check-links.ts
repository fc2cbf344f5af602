import type { Entry, Translations } from "../content/entry.js";
import { translationsOf } from "../content/translations.js";
import { findHeading } from "../markdown/wikilinks/sections.js";
import { nearest } from "../problems/nearest.js";
import type { Problem } from "../problems/problem.js";
import { decodePath, pathKey } from "../urls/paths.js";
import type { CheckedReferences, InternalLink } from "./check-references.js";

/** A near match costs a pass over every path, so only this many dead links get one. */
const SUGGESTIONS = 200;

export interface LinkTargets {
  /** Every path known to exist. */
  paths: string[];
  /** The verdict on any other path. */
  judge: (path: string) => "alive" | "dead" | "unchecked";
  translations?: Translations;
  /** Whether the finished page has an id that `collectReferences` could not see, such as one from a user's plugin. */
  hasId?: (entry: Entry, id: string) => Promise<boolean>;
}

export interface LinkReport {
  problems: Problem[];
  unchecked: { file: string; line: number; link: string }[];
}

const lastPart = (path: string): string =>
  pathKey(path)
    .replace(/^.*\/|\.html$/g, "")
    .toLowerCase();

function createSuggester(paths: string[]): (path: string) => string | undefined {
  const byLastPart = new Map(paths.map((path) => [lastPart(path), path]));
  let budget = SUGGESTIONS;
  return (path) => byLastPart.get(lastPart(path)) ?? (budget-- > 0 ? nearest(path, paths) : undefined);
}

/** The id that a hash needs, if any: browsers know `#` and `#top` by themselves, and `:~:` starts a text search. */
function idOf(hash: string): string | undefined {
  const id = decodePath(hash.replace(/^#|:~:.*$/g, ""));
  return id && id.toLowerCase() !== "top" ? id : undefined;
}

const didYouMean = (guess: string | undefined): string | undefined => guess && `Did you mean ${guess}?`;

/** Finds dead internal links and dead anchors. */
export async function checkLinks(checked: CheckedReferences[], targets: LinkTargets): Promise<LinkReport> {
  const known = new Set(targets.paths.map(pathKey));
  const pages = new Map(
    checked.map(({ entry, ids, headings }) => [pathKey(entry.path), { entry, headings, ids: new Set(ids) }]),
  );
  const suggest = createSuggester(targets.paths);
  const report: LinkReport = { problems: [], unchecked: [] };

  /** A link leads to the reader's language, where the heading that it names has most often been translated. */
  function inOtherLanguage(entry: Entry, id: string): string | undefined {
    const other = translationsOf(entry, targets.translations).find(({ path }) => pages.get(pathKey(path))?.ids.has(id));
    return other && `It leads to ${entry.path}. Name a heading of that page, or link to ${other.path}#${id}`;
  }

  async function check({ written, line, path, hash, heading }: InternalLink, file: string): Promise<void> {
    const warn = (kind: string, message: string, fix?: string): void => {
      report.problems.push({ severity: "warning", kind, file, line, message, fix });
    };
    const page = pages.get(pathKey(path));
    const id = idOf(hash);
    if (page) {
      if (heading && findHeading(page.headings, heading)) return;
      if (!id || page.ids.has(id) || page.ids.has(hash.slice(1)) || (await targets.hasId?.(page.entry, id))) return;
      const guess = nearest(id, page.ids);
      warn(
        "dead-anchor",
        `no such anchor: ${written}`,
        inOtherLanguage(page.entry, id) ?? didYouMean(guess && `#${guess}`),
      );
    } else if (!known.has(pathKey(path))) {
      const verdict = targets.judge(path);
      if (verdict === "dead") warn("dead-link", `no such page: ${written}`, didYouMean(suggest(path)));
      if (verdict === "unchecked") report.unchecked.push({ file, line, link: written });
    }
  }

  for (const { entry, links } of checked) for (const link of links) await check(link, entry.file);
  return report;
}
