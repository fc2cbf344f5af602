import { setImmediate } from "node:timers/promises";
import type { NodePluginArgs } from "gatsby";
import pLimit from "p-limit";

/** Enough entries in flight to share each write to Gatsby's store, and few enough to bound the trees in memory. */
const IN_FLIGHT = 32;

/** Does `work` for each item under one of Gatsby's progress bars, which ends with `status`. */
export async function withProgress<Item, Result>(
  { reporter }: NodePluginArgs,
  { title, status }: { title: string; status?: () => string },
  items: Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const limit = pLimit(IN_FLIGHT);
  // An item that waits for nothing is then done before the next begins, and its garbage is the cheap, young kind.
  const inOwnTurn = (item: Item): Promise<Result> => setImmediate(item).then(work);
  const progress = reporter.createProgress(title, items.length);
  progress.start();
  try {
    return await Promise.all(items.map((item) => limit(inOwnTurn, item).finally(() => progress.tick())));
  } finally {
    if (status) progress.setStatus(status());
    progress.end();
  }
}
