import type { Entry, Term } from "../content/entry.js";
import { translationsOf } from "../content/translations.js";
import { memoized } from "../fs/memoize.js";
import { belongsTo } from "../options/editions.js";
import type { Blog } from "./open-blog.js";
import type { EditionPlan } from "./plan-types.js";

type Pairs = Map<string, Term>;

function pairTerms(from: EditionPlan, to: EditionPlan, { content }: Blog): Pairs {
  const bySlug = ({ terms, basePath }: EditionPlan): Pairs =>
    new Map(terms.map((term) => [term.path.slice(basePath.length), term]));
  const [ours, theirs] = [bySlug(from), bySlug(to)];
  const versionIn = (edition: EditionPlan, post: Entry): Entry | undefined =>
    [post, ...translationsOf(post, content.translations)].find(belongsTo(edition));

  /** The terms whose slug the other language lacks, grouped by those of their posts that are in both. */
  function byPosts(terms: Pairs, others: Pairs): Map<string, Term[]> {
    const groups = new Map<string, Term[]>();
    for (const [slug, term] of terms) {
      const shared = term.posts.flatMap((post) => (versionIn(to, post) && versionIn(from, post)?.path) ?? []);
      if (others.has(slug) || !shared.length) continue;
      memoized(groups, [term.kind, ...shared.sort()].join("\n"), () => []).push(term);
    }
    return groups;
  }

  const pairs: Pairs = new Map();
  for (const [slug, { path }] of ours) {
    const namesake = theirs.get(slug);
    if (namesake) pairs.set(path, namesake);
  }
  const candidates = byPosts(theirs, ours);
  for (const [posts, [term, rival]] of byPosts(ours, theirs)) {
    const [match, second] = candidates.get(posts) ?? [];
    if (term && match && !rival && !second) pairs.set(term.path, match);
  }
  return pairs;
}

const known = new WeakMap<EditionPlan, Map<EditionPlan, Pairs>>();

/**
 * By path, the tags, categories and series of one language as another has them: the term of the same slug, or else the
 * only one that is on the same translated posts, as `boissons` may be for `drinks`.
 */
export function termCounterparts(from: EditionPlan, to: EditionPlan, blog: Blog): Pairs {
  const byTarget = memoized(known, from, () => new Map());
  return memoized(byTarget, to, () => pairTerms(from, to, blog));
}
