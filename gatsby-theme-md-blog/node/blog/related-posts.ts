import type { Entry, Term } from "../content/entry.js";

const RELATED = 3;

/** Only this many posts on each side, in each term, are weighed, so that the work stays linear. */
const REACH = 12;

/** For each post, those that share most with it. A rare tag counts for more, and nearness in time breaks ties. */
export function relatedPosts(posts: Entry[], terms: Term[]): Map<Entry, Entry[]> {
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
    // Most are out of the running, and sorting them all would be the slow part.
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
