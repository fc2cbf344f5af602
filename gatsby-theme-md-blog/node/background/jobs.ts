import { once } from "node:events";
import os from "node:os";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import pLimit from "p-limit";
import { forkInBackground } from "./fork.js";

/** Gatsby's main process and sharp want a core each. On a small machine, turns also halve the memory that jobs take. */
const onSpareCores = pLimit(Math.max(1, os.availableParallelism() - 2));

/**
 * Runs a script that calls `takeJob`, in a low-priority process. Jobs start in the order of these calls.
 * @throws with the script's error.
 */
export function runInBackground<Result>(
  script: URL,
  writeJob: () => object | Promise<object>,
  env: NodeJS.ProcessEnv = {},
): Promise<Result> {
  return onSpareCores(async () => {
    const job = await writeJob();
    const child = forkInBackground(script, env);
    let answer: { result: Result } | undefined;
    child.once("message", (message) => (answer = message as typeof answer));
    // If the process dies before it has read this, its output says why.
    child.send(job, () => undefined);
    const [output, [code, signal]] = await Promise.all([text(child.stderr as Readable), once(child, "close")]);
    if (answer) return answer.result;
    throw new Error(
      /^\w*Error\b.*?: (.*)/m.exec(output)?.[1] ??
        `its process ended early with ${signal ?? `code ${code}`}, as when memory runs out`,
    );
  });
}

/** The other end of `runInBackground`: does the one job, answers, and ends the process. */
export function takeJob<Job>(work: (job: Job) => Promise<unknown>): void {
  // Also when the build was killed, so that nothing is left to write beside the next one.
  process.once("disconnect", () => process.exit());
  process.once("message", async (job) => {
    // Pagefind leaves its promises pending when its program is killed. This process must not wait for ever.
    process.channel?.unref();
    process.send?.({ result: await work(job as Job) }, () => process.disconnect());
  });
}
