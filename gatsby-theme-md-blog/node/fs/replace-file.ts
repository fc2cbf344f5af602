import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

const WAITS_MS = [10, 50, 200, 500, 1000];
const OWNER_WRITES = 0o200;

/** Moves a temporary file into place. Windows refuses while a server, a scanner or the indexer has either file open. */
export function replaceFile(temp: string, file: string, waits = process.platform === "win32" ? WAITS_MS : []): void {
  try {
    fs.renameSync(temp, file);
  } catch (error) {
    const [wait, ...later] = waits;
    if (wait === undefined || !/^(EPERM|EBUSY|EACCES)$/.test(Object(error).code)) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    replaceFile(temp, file, later);
  }
}

/** A text, bytes, or the path of a file to copy. */
export type FileContent = string | Uint8Array | { copyOf: string };

/** An error of the file system, as against a fault in the content that was to be written. */
export class WriteFailure extends Error {}

/**
 * Writes a user's file whole or not at all, and makes its folder. Every command writes through this.
 * With `overwrite`, a symbolic link is replaced and not followed.
 */
export function writeWhole(file: string, content: FileContent, { overwrite = false } = {}): void {
  // A dot file, so that one left by a killed process is never read as a post.
  const temp = path.join(path.dirname(file), `.md-blog-${randomUUID()}.tmp`);
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    // The old text is given up only when the new one is on the disk.
    if (typeof content === "string" || content instanceof Uint8Array)
      fs.writeFileSync(temp, content, { flush: overwrite });
    else {
      fs.copyFileSync(content.copyOf, temp);
      const { mode } = fs.statSync(temp);
      // The user will edit the copy, so it is made writable even if the original is not.
      if (!(mode & OWNER_WRITES)) fs.chmodSync(temp, mode | OWNER_WRITES);
    }
    if (!overwrite && fs.lstatSync(file, { throwIfNoEntry: false })) throw new Error("it exists");
    replaceFile(temp, file);
  } catch (cause) {
    if (fs.existsSync(temp)) fs.rmSync(temp);
    // Node's message ends with the call and its paths, which would name the temporary file.
    const reason = String(Object(cause).message).replace(/, \w+( '[^]*)?$/, "");
    throw new WriteFailure(`cannot write ${file}: ${reason}`, { cause });
  }
}
