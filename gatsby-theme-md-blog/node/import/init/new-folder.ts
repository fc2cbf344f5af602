import fs from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { isInside } from "../../fs/folders.js";
import { writeWhole, type FileContent } from "../../fs/replace-file.js";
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

/** The folder of a new site, while it is filled. Paths start at its root. */
export interface NewFolder {
  root: string;
  write: (file: string, content: FileContent) => void;
  /** Says that other code has just written this file or folder, so that it is undone with the rest. */
  adopt: (file: string) => void;
  /** Throws if the user has pressed Ctrl-C. Long work awaits this now and then. */
  pause: () => Promise<void>;
  signal: AbortSignal;
}

/** A stamp that changes when the file is edited. */
function stampOf(file: string): string | undefined {
  const stats = fs.lstatSync(file, { throwIfNoEntry: false });
  return stats?.isFile() ? `${stats.size} ${stats.mtimeMs}` : stats && "folder";
}

const isEmpty = (folder: string): boolean => fs.readdirSync(folder).length === 0;

function removeEmptyFoldersIn(folder: string): void {
  for (const item of fs.readdirSync(folder, { withFileTypes: true }).filter((one) => one.isDirectory())) {
    const inner = path.join(folder, item.name);
    removeEmptyFoldersIn(inner);
    if (isEmpty(inner)) fs.rmdirSync(inner);
  }
}

/** An install takes minutes, so the user may have saved or edited a file meanwhile. That stays, with its folders. */
function undo(root: string, firstMade: string | undefined, stamps: Map<string, string | undefined>): void {
  for (const [file, stamp] of stamps) {
    if (stampOf(file) === stamp) fs.rmSync(file, { recursive: true, force: true, maxRetries: 5 });
  }
  if (!fs.existsSync(root)) return;
  removeEmptyFoldersIn(root);
  // On Windows, mkdir answers with the \\?\ form of a path.
  const wasMade = (folder: string): boolean =>
    firstMade !== undefined && isInside(path.toNamespacedPath(folder), path.toNamespacedPath(firstMade));
  for (let folder = root; wasMade(folder) && isEmpty(folder); folder = path.dirname(folder)) fs.rmdirSync(folder);
}

/** Makes the folder and lets `fill` fill it. After a failure or Ctrl-C, what `fill` wrote is removed. */
export async function fillOrUndo<Result>(root: string, fill: (folder: NewFolder) => Promise<Result>): Promise<Result> {
  const firstMade = fs.mkdirSync(root, { recursive: true });
  const stamps = new Map<string, string | undefined>();
  const adopt = (file: string): void => void stamps.set(path.resolve(root, file), stampOf(path.resolve(root, file)));
  const write = (file: string, content: FileContent): void => {
    writeWhole(path.resolve(root, file), content);
    adopt(file);
  };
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
    const result = await fill({ root, write, adopt, pause, signal: interruption.signal });
    await pause();
    return result;
  } catch (cause) {
    undo(root, firstMade, stamps);
    const outcome =
      fs.existsSync(root) && !isEmpty(root)
        ? `All was undone, except what was saved in ${root} meanwhile.`
        : `Nothing was left in ${root}.`;
    throw new Error(`${describeError(interruption.signal.reason ?? cause)}\n${outcome}`, { cause });
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
