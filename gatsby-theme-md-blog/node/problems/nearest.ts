import { distance } from "fastest-levenshtein";

/** The candidate that `name` is most likely a typo of, if any is within `maxEdits`. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  maxEdits: number = Math.max(2, Math.floor(name.length / 4)),
): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let limit = maxEdits + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= limit) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < limit) [best, limit] = [candidate, edits];
  }
  return best;
}
