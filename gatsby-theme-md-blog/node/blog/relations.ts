import type { Entry, Term } from "../content/entry.js";
import { memoized } from "../fs/memoize.js";
import { postPartsOf } from "../options/sections.js";
import { pathKey } from "../urls/paths.js";
import type { CheckedReferences } from "./check-references.js";
import type { Blog } from "./open-blog.js";
import type { EditionPlan } from "./plan-types.js";

/** The other posts to which a post's page leads. All are in its language. */
export interface Relations {
  previous?: Entry;
  next?: Entry;
  related: Entry[];
  /** The listed posts that link to it or embed it, newest first. */
  backlinks: Entry[];
  series?: Term;
}

const RELATED = 3;

/** Only this many posts on each side, in each term, are weighed, so that the work stays linear. */
const REACH = 12;

/** For each post, those that share most with it. A rare tag counts for more, and nearness in time breaks ties. */
function relatedPosts({ posts, terms }: EditionPlan): Map<Entry, Entry[]> {
  const position = new Map(posts.map((post, at) => [post, at]));
  const memberships = new Map<Entry, { term: Term; at: number }[]>(posts.map((post) => [post, []]));
  for (const term of terms) {
    if (term.kind !== "series") term.posts.forEach((post, at) => memberships.get(post)?.push({ term, at }));
  }

  function relatedTo(post: Entry, here: number): Entry[] {
    const scores = new Map<Entry, number>();
    for (const { term, at } of memberships.get(post) ?? []) {
      const weight = 1 / Math.log2(1 + term.posts.length);
      for (const other of term.posts.slice(Math.max(0, at - REACH), at + REACH + 1)) {
        // The series box already lists the other parts.
        const isShown = other === post || (post.series !== undefined && other.series === post.series);
        if (!isShown) scores.set(other, (scores.get(other) ?? 0) + weight);
      }
    }
    const distance = (other: Entry): number => Math.abs((position.get(other) ?? 0) - here);
    // Only the best three are held, since sorting every candidate would be the slow part.
    const best: { other: Entry; score: number }[] = [];
    scores.forEach((score, other) => {
      const at = best.findLastIndex((one) => (score - one.score || distance(one.other) - distance(other)) <= 0) + 1;
      if (at === RELATED) return;
      best.splice(at, 0, { other, score });
      best.splice(RELATED);
    });
    return best.map(({ other }) => other);
  }

  return new Map(posts.map((post, at) => [post, relatedTo(post, at)]));
}

function backlinks({ entries, posts }: EditionPlan, linkedPaths: Map<Entry, string[]>): Map<Entry, Entry[]> {
  const byPath = new Map(
    entries.flatMap((entry) => [...entry.aliases, entry.path].map((path) => [pathKey(path), entry] as const)),
  );
  const sources = new Map<Entry, Entry[]>();
  for (const post of posts) {
    for (const target of new Set(linkedPaths.get(post)?.map((path) => byPath.get(pathKey(path))))) {
      if (target && target !== post) memoized(sources, target, () => []).push(post);
    }
  }
  return sources;
}

/** The relations of every entry, less those that `post` turns off. An unlisted post has only backlinks. */
export function findRelations({ plan, settings }: Blog, checked: CheckedReferences[]): Map<Entry, Relations> {
  const linkedPaths = new Map(
    checked.map(({ entry, links, ownUrls }) => [entry, [...links.map(({ path }) => path), ...ownUrls]]),
  );
  const relations = new Map<Entry, Relations>();
  for (const edition of plan.editions) {
    const [related, linkers] = [relatedPosts(edition), backlinks(edition, linkedPaths)];
    const seriesOf = new Map(
      edition.terms.flatMap((term) => (term.kind === "series" ? term.posts.map((post) => [post, term] as const) : [])),
    );
    const neighbours = new Map(
      edition.collections.flatMap(({ posts, order }) =>
        // The next post is the newer one, or else the one below in the list.
        (order === "newest" ? posts.toReversed() : posts).map(
          (post, at, all) => [post, { previous: all[at - 1], next: all[at + 1] }] as const,
        ),
      ),
    );
    for (const entry of edition.entries) {
      const parts = postPartsOf(entry, settings);
      relations.set(entry, {
        ...(parts.neighbours && neighbours.get(entry)),
        related: (parts.related && related.get(entry)) || [],
        backlinks: (parts.backlinks && linkers.get(entry)) || [],
        series: seriesOf.get(entry),
      });
    }
  }
  return relations;
}
