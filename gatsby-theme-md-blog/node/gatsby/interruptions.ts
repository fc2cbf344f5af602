import fs from "node:fs";
import path from "node:path";

// Gatsby stores a changed node at once, but which pages it made stale only when a build gets far enough. After a build
// that failed or was killed, the next would find the node unchanged and keep the old pages.

/** Whether the last run ended well, and a value for node digests that changes whenever it did not. */
export interface PreviousRun {
  wasInterrupted: boolean;
  generation: string;
  /** By the disk's clock. A file that is older was finished by a run that ended well. */
  finishedBeforeMs: number;
}

/** FAT keeps a file's time to two seconds. */
const COARSEST_CLOCK_MS = 2000;

const recordOf = (root: string, name: string): string => path.join(root, ".cache", "md-blog", name);

/** Notes that a run has begun. `gatsby develop` never ends one, since it stops at any moment. */
export function beginRun(root: string): PreviousRun {
  const [running, generation] = [recordOf(root, "running"), recordOf(root, "generation")];
  const wasInterrupted = fs.existsSync(running);
  fs.mkdirSync(path.dirname(running), { recursive: true });
  fs.writeFileSync(running, "");
  if (wasInterrupted || !fs.existsSync(generation)) fs.writeFileSync(generation, crypto.randomUUID());
  const finishedBeforeMs = wasInterrupted ? -Infinity : fs.statSync(running).mtimeMs - COARSEST_CLOCK_MS;
  return { wasInterrupted, generation: fs.readFileSync(generation, "utf8"), finishedBeforeMs };
}

export function endRun(root: string): void {
  fs.rmSync(recordOf(root, "running"), { force: true });
}
