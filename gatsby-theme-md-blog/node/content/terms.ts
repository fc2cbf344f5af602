import { belongsTo, editionsOf, type Edition } from "../options/editions.js";
import type { Settings } from "../options/settings.js";
import { termPath, type TermKind } from "../urls/theme-paths.js";
import type { Entry, Term } from "./entry.js";
import { listOrder, oldestFirst } from "./order.js";
import { termSlug } from "./paths/slugs.js";

interface Group {
  /** Spellings in order of first use, with their counts. */
  spellings: Map<string, number>;
  posts: Set<Entry>;
  isPublic: boolean;
}

export const termKey = (name: string): string => name.toLowerCase().normalize("NFC").replace(/\s+/g, " ");

function namesOf(entry: Entry, kind: TermKind): string[] {
  if (kind === "series") return entry.series ? [entry.series] : [];
  return kind === "tag" ? entry.tags : entry.categories;
}

function groupByName(posts: Entry[], kind: TermKind): Map<string, Group> {
  const groups = new Map<string, Group>();
  for (const post of posts) {
    const isPublic = post.status === "public";
    for (const name of namesOf(post, kind)) {
      const group = groups.get(termKey(name)) ?? {
        spellings: new Map<string, number>(),
        posts: new Set<Entry>(),
        isPublic,
      };
      groups.set(termKey(name), group);
      group.posts.add(post);
      if (isPublic === group.isPublic) group.spellings.set(name, (group.spellings.get(name) ?? 0) + 1);
    }
  }
  return groups;
}

/** Terms by key. Where two would share a slug, the one that is spelled like it keeps it, else the older. */
function termsOf(posts: Entry[], kind: TermKind, edition: Edition, settings: Settings): Map<string, Term> {
  const candidates = [...groupByName(posts, kind)].map(([key, group]) => {
    const slug = termSlug(key);
    return { key, slug, group, rank: (group.isPublic ? 0 : 2) + (slug === key ? 0 : 1) };
  });
  const terms = new Map<string, Term>();
  const lastNumbers = new Map<string, number>();
  for (const { key, slug, group } of candidates.sort((a, b) => a.rank - b.rank)) {
    let free = slug;
    while (lastNumbers.has(free)) {
      lastNumbers.set(slug, (lastNumbers.get(slug) ?? 1) + 1);
      free = `${slug}-${lastNumbers.get(slug)}`;
    }
    lastNumbers.set(free, 1);
    const [name] = [...group.spellings].reduce((best, next) => (next[1] > best[1] ? next : best));
    const sorted = [...group.posts].sort(kind === "series" ? oldestFirst : listOrder);
    terms.set(key, {
      kind,
      name,
      path: termPath(settings, edition, kind, free),
      edition: edition.edition,
      posts: sorted,
    });
  }
  return terms;
}

function termsOfEdition(listed: Entry[], entries: Entry[], edition: Edition, settings: Settings): Term[] {
  // Public posts go first, so that a draft changes neither the spelling nor the URL of their terms.
  const posts = listed.toSorted(
    (a, b) => Number(b.status === "public") - Number(a.status === "public") || oldestFirst(a, b),
  );
  const terms = {
    tag: termsOf(posts, "tag", edition, settings),
    category: termsOf(posts, "category", edition, settings),
    series: termsOf(posts, "series", edition, settings),
  };
  for (const entry of entries) {
    const respelled = (kind: TermKind): string[] => [
      ...new Map(
        namesOf(entry, kind).map((name) => [termKey(name), terms[kind].get(termKey(name))?.name ?? name]),
      ).values(),
    ];
    Object.assign(entry, { tags: respelled("tag"), categories: respelled("category"), series: respelled("series")[0] });
  }
  const { compare } = new Intl.Collator(edition.locale, { numeric: true });
  return Object.values(terms)
    .flatMap((byKey) => [...byKey.values()])
    .sort((a, b) => compare(a.name, b.name));
}

/** The terms of the listed posts. Each language has its own. Respells the names in all `entries` to match. */
export function collectTerms(listed: Entry[], entries: Entry[], settings: Settings): Term[] {
  return editionsOf(settings).flatMap((edition) =>
    termsOfEdition(listed.filter(belongsTo(edition)), entries.filter(belongsTo(edition)), edition, settings),
  );
}
