import { digest } from "../../fs/digest.js";

const USUAL_SIZE = 50;
const LARGEST_SIZE = 4 * USUAL_SIZE;

const endsPart = (key: string): boolean => parseInt(digest(key).slice(0, 8), 16) % USUAL_SIZE === 0;

/** Cuts a list into runs. An item's key says whether a run ends with it, so a new item changes only its own run. */
export function cutIntoParts<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  let part: Item[] = [];
  const parts = [part];
  for (const [at, item] of items.entries()) {
    part.push(item);
    const isComplete = part.length === LARGEST_SIZE || endsPart(keyOf(item));
    if (isComplete && at < items.length - 1) parts.push((part = []));
  }
  return parts;
}
