import fs from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { isInside } from "../../fs/folders.js";
import { describeError } from "../../problems/problem.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The real path of a folder that may not exist yet. */
function realPath(folder: string): string {
  if (fs.existsSync(folder)) return fs.realpathSync.native(folder);
  return path.join(realPath(path.dirname(folder)), path.basename(folder));
}

/** @throws unless a site can be written to `root` without touching anything that is there, or the old site. */
export function assertVacant(root: string, oldSite: string | undefined): void {
  if (oldSite && isInside(realPath(root), realPath(oldSite))) {
    throw new Error(`${root} is inside the old site, which is never written to. Name a folder beside it.`);
  }
  if (!fs.lstatSync(root, { throwIfNoEntry: false })) return;
  if (!fs.statSync(root, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`${root} is not a folder`);
  if (fs.readdirSync(root).length) throw new Error(`${root} is not empty. Name a new folder, or an empty one.`);
}

/**
 * Makes the folder and lets `fill` fill it. After a failure or Ctrl-C, all is as it was before.
 * `fill` awaits `pause` now and then, which is where an interruption stops it.
 */
export async function fillOrUndo<Result>(
  root: string,
  fill: (pause: () => Promise<void>, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const firstMade = fs.mkdirSync(root, { recursive: true });
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort(new Error("interrupted"));
  const pause = async (): Promise<void> => {
    // Signals are read once in each turn of the event loop, and the first wait may end within this turn.
    await setImmediate();
    await setImmediate();
    interruption.signal.throwIfAborted();
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    const result = await fill(pause, interruption.signal);
    await pause();
    return result;
  } catch (cause) {
    const made = firstMade ? [firstMade] : fs.readdirSync(root).map((name) => path.join(root, name));
    for (const item of made) fs.rmSync(item, { recursive: true, force: true, maxRetries: 5 });
    throw new Error(`${describeError(interruption.signal.reason ?? cause)}\nNothing was left in ${root}.`, { cause });
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
