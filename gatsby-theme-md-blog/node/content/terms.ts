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

const lowered = (name: string): string => name.toLowerCase().normalize("NFC").replace(/\s+/g, " ");

/** Equal for two spellings of one term. JavaScript lowers the `İ` of `İzmir` to an `i` with a second dot. */
export const termKey = (name: string): string => lowered(name).replaceAll("i\u0307", "i");

/** In Turkish `Işık` is `ışık`, and yet `API` is `api`. So a capital I is dotless only where a post spells it so. */
function keysIn(posts: Entry[], kind: TermKind, { locale }: Edition): (name: string) => string {
  const used = new Set(posts.flatMap((post) => namesOf(post, kind).map(termKey)));
  return (name) => {
    const local = name.includes("I") && termKey(name.toLocaleLowerCase(locale));
    return local && used.has(local) ? local : termKey(name);
  };
}

function namesOf(entry: Entry, kind: TermKind): string[] {
  if (kind === "series") return entry.series ? [entry.series] : [];
  return kind === "tag" ? entry.tags : entry.categories;
}

function groupByName(posts: Entry[], kind: TermKind, keyOf: (name: string) => string): Map<string, Group> {
  const groups = new Map<string, Group>();
  for (const post of posts) {
    const isPublic = post.status === "public";
    for (const name of namesOf(post, kind)) {
      const group = groups.get(keyOf(name)) ?? {
        spellings: new Map<string, number>(),
        posts: new Set<Entry>(),
        isPublic,
      };
      groups.set(keyOf(name), group);
      group.posts.add(post);
      if (isPublic === group.isPublic) group.spellings.set(name, (group.spellings.get(name) ?? 0) + 1);
    }
  }
  return groups;
}

/** Terms by the key of each spelling. Where two would share a slug, the one that is spelled like it keeps it, else the older. */
function termsOf(posts: Entry[], kind: TermKind, edition: Edition, settings: Settings): Map<string, Term> {
  const candidates = [...groupByName(posts, kind, keysIn(posts, kind, edition))].map(([key, group]) => {
    const spelled = new Set([...group.spellings.keys()].map(lowered));
    const [slug = "", ...others] = [...spelled].sort((a, b) => Number(b === key) - Number(a === key)).map(termSlug);
    return { key, slug, others, group, rank: (group.isPublic ? 0 : 2) + (slug === key ? 0 : 1) };
  });
  const terms = new Map<string, Term>();
  const lastNumbers = new Map<string, number>();
  for (const { key, slug, others, group } of candidates.sort((a, b) => a.rank - b.rank)) {
    let free = slug;
    while (lastNumbers.has(free)) {
      lastNumbers.set(slug, (lastNumbers.get(slug) ?? 1) + 1);
      free = `${slug}-${lastNumbers.get(slug)}`;
    }
    lastNumbers.set(free, 1);
    const [name] = [...group.spellings].reduce((best, next) => (next[1] > best[1] ? next : best));
    const sorted = [...group.posts].sort(kind === "series" ? oldestFirst : listOrder);
    const term = {
      kind,
      name,
      path: termPath(settings, edition, kind, free),
      edition: edition.edition,
      posts: sorted,
      aliases: others.map((other) => termPath(settings, edition, kind, other)),
    };
    for (const spelling of [key, ...group.spellings.keys()]) terms.set(termKey(spelling), term);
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
        namesOf(entry, kind)
          .map((name) => terms[kind].get(termKey(name))?.name ?? name)
          .map((name) => [termKey(name), name]),
      ).values(),
    ];
    Object.assign(entry, { tags: respelled("tag"), categories: respelled("category"), series: respelled("series")[0] });
  }
  const { compare } = new Intl.Collator(edition.locale, { numeric: true });
  return Object.values(terms)
    .flatMap((byKey) => [...new Set(byKey.values())])
    .sort((a, b) => compare(a.name, b.name));
}

/** The terms of the listed posts. Each language has its own. Respells the names in all `entries` to match. */
export function collectTerms(listed: Entry[], entries: Entry[], settings: Settings): Term[] {
  return editionsOf(settings).flatMap((edition) =>
    termsOfEdition(listed.filter(belongsTo(edition)), entries.filter(belongsTo(edition)), edition, settings),
  );
}
