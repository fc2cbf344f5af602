import fs from "node:fs";
import path from "node:path";
import type { OutputContext } from "./types.js";

interface Receipt {
  version: string;
  /** Each file's path and size. */
  files: [string, number | undefined][];
}

function readReceipt(file: string): Receipt | undefined {
  try {
    return JSON.parse(fs.readFileSync(file, "utf8")) as Receipt;
  } catch {
    return undefined;
  }
}

/**
 * Calls `write`, which returns the paths it wrote, unless an earlier run did so for the same `version` and its files
 * are all still there. Then they are only claimed.
 */
export async function writeIfOutdated(
  { output, cacheFolder }: OutputContext,
  name: string,
  version: string,
  write: () => Promise<string[]>,
): Promise<void> {
  const sizeOf = (file: string): number | undefined =>
    fs.statSync(output.fileOf(file), { throwIfNoEntry: false })?.size;
  const receiptFile = path.join(cacheFolder, `${name}.json`);
  const previous = readReceipt(receiptFile);
  if (previous?.version === version && previous.files.every(([file, size]) => sizeOf(file) === size)) {
    for (const [file] of previous.files) output.claim(file);
    return;
  }
  // The old receipt goes first, so that a killed run leaves none for a mixture of old and new files.
  fs.rmSync(receiptFile, { force: true });
  const receipt: Receipt = { version, files: (await write()).map((file) => [file, sizeOf(file)]) };
  fs.mkdirSync(cacheFolder, { recursive: true });
  fs.writeFileSync(receiptFile, JSON.stringify(receipt));
}
