import fs from "node:fs";

const WAITS_MS = [10, 50, 200, 500, 1000];

/** Moves a draft into place. Windows refuses while a server, a scanner or the indexer has either file open. */
export function replaceFile(draft: string, file: string, waits = process.platform === "win32" ? WAITS_MS : []): void {
  try {
    fs.renameSync(draft, file);
  } catch (error) {
    const [wait, ...later] = waits;
    if (wait === undefined || !/^(EPERM|EBUSY|EACCES)$/.test(Object(error).code)) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    replaceFile(draft, file, later);
  }
}
