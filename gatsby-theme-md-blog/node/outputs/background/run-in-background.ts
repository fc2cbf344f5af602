import { fork } from "node:child_process";
import { once } from "node:events";
import os from "node:os";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import pLimit from "p-limit";

/** Gatsby's main process and sharp want a core each. On a small machine, turns also halve the memory that jobs take. */
const onSpareCores = pLimit(Math.max(1, os.availableParallelism() - 2));

function lowerPriority(pid: number | undefined): void {
  try {
    if (pid) os.setPriority(pid, os.constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // Some sandboxes forbid it, and the result is the same.
  }
}

/**
 * Runs a script that calls `takeJob`, in a process that takes only the time which the build leaves idle.
 * Jobs start in the order of these calls.
 * @throws with the script's error.
 */
export function runInBackground<Result>(
  script: URL,
  writeJob: () => object | Promise<object>,
  env: NodeJS.ProcessEnv = {},
): Promise<Result> {
  return onSpareCores(async () => {
    const job = await writeJob();
    const child = fork(script, {
      env: { ...env, ...process.env },
      // Such a job keeps little, so a small nursery saves memory at no cost.
      execArgv: ["--max-semi-space-size=2"],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    lowerPriority(child.pid);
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
