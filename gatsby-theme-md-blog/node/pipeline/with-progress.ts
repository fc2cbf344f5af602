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
  const progress = reporter.createProgress(title, items.length);
  progress.start();
  try {
    return await Promise.all(items.map((item) => limit(work, item).finally(() => progress.tick())));
  } finally {
    if (status) progress.setStatus(status());
    progress.end();
  }
}
