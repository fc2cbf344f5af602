import type { Entry } from "../content/entry.js";
import { isPublished } from "../content/status.js";
import { translationsOf } from "../content/translations.js";
import { inSite } from "../fs/folders.js";
import type { Comparison } from "../pipeline/check-against.js";
import type { Findings } from "../pipeline/check-blog.js";
import { formatProblems, plural } from "../problems/format.js";

const kindOf = ({ kind, introduces }: Entry): string => (introduces ? "introduction" : kind);

export function toJson(
  { translations, entries, problems, unchecked }: Findings,
  root: string,
  locale: string,
  comparison?: Comparison,
): string {
  const relative = <Item extends { file?: string }>(item: Item): Item => ({
    ...item,
    file: item.file && inSite(item.file, { root }),
  });
  const posts = entries.map((entry) => ({
    file: entry.file,
    kind: kindOf(entry),
    section: entry.section ?? null,
    title: entry.title,
    hasOwnTitle: !entry.isUntitled,
    externalUrl: entry.externalUrl ?? null,
    weight: entry.weight ?? null,
    date: entry.date?.instant ?? null,
    day: entry.date?.day ?? null,
    updated: entry.updated?.instant ?? null,
    url: entry.path,
    aliases: entry.aliases,
    lang: entry.lang ?? locale,
    translations: translationsOf(entry, translations).map((other) =>
      relative({ lang: other.lang ?? locale, file: other.file, url: other.path }),
    ),
    pinned: entry.pinned !== undefined,
    canonical: entry.canonical ?? null,
    tags: entry.tags,
    categories: entry.categories,
    series: entry.series ?? null,
    authors: entry.authors,
    summary: entry.summary ?? null,
    cover: entry.cover?.reference ?? null,
    public: isPublished(entry),
    status: entry.status,
  }));
  const lists = { problems: problems.map(relative), unchecked: unchecked.map(relative), posts: posts.map(relative) };
  const against = comparison && {
    ...comparison,
    lost: comparison.lost.map(relative),
    changed: comparison.changed.map(relative),
  };
  return JSON.stringify({ ...lists, against }, null, 2);
}

/** A line for each section that has any of these posts. */
function describeSections(posts: Entry[]): string[] {
  return [...new Set(posts.flatMap(({ section }) => section ?? []))].sort().map((name) => {
    const own = posts.filter(({ section }) => section === name);
    const untitled = own.filter(({ isUntitled }) => isUntitled).length;
    const links = own.filter(({ externalUrl }) => externalUrl).length;
    const kinds = [untitled && `${untitled} untitled`, links && plural(links, "link post")].filter(Boolean).join(", ");
    return `Section ${name}: ${plural(own.length, "post")}${kinds && ` (${kinds})`}.`;
  });
}

export function toText({ entries, problems, unchecked }: Findings, root: string, all: boolean): string[] {
  const posts = entries.filter((entry) => entry.kind === "post");
  const withheld = posts.filter((post) => !isPublished(post)).length;
  const intros = entries.filter(({ introduces }) => introduces).length;
  const pages = plural(entries.length - posts.length - intros, "page");
  const others = intros ? `, ${pages} and ${plural(intros, "introduction")}` : ` and ${pages}`;
  const totals = `${plural(posts.length, "post")} (${withheld} not public)${others}`;
  return [
    formatProblems(problems, { root, seeAll: all ? undefined : "Add --all to see the rest." }),
    ...(all ? unchecked.map(({ file, line, link }) => `unchecked  ${inSite(file, { root })}:${line}  ${link}`) : []),
    unchecked.length ? `${plural(unchecked.length, "link")} unchecked: only a build knows the site's other pages.` : "",
    ...describeSections(posts),
    `Checked ${totals}${problems.length ? "." : ": no problems."}`,
  ];
}

export function describeComparison(comparison: Comparison): string[] {
  const { urls, lost, design, compared, changed } = comparison;
  return [
    `Of ${plural(urls, "old URL")}, ${lost.length || "none"} would be lost.`,
    comparison.private.length
      ? `Not counted as lost, as they may hold secrets or settings for deploying: ${comparison.private.join(", ")}. Replace any key in them that was public.`
      : "",
    design.length
      ? `Not counted as lost: ${plural(design.length, "file")} of the old design's styles, scripts and fonts.`
      : "",
    compared ? `Of ${plural(compared, "page")} compared, the text differs in ${changed.length || "none"}.` : "",
  ];
}
