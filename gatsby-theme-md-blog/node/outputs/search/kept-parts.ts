import fs from "node:fs";
import { deserialize, serialize } from "node:v8";
import { gunzipSync, gzipSync } from "node:zlib";
import { ENTRY_FILE, isHashed, type IndexFiles } from "./index-format.js";

/** Keeps what is peculiar to the index of one part. It is packed already, so gzip only adds a checksum. */
export function keepPart(file: string, files: IndexFiles): void {
  const own = new Map([...files].filter(([name]) => isHashed(name) || name === ENTRY_FILE));
  fs.writeFileSync(file, gzipSync(serialize(own), { level: 0 }));
}

/** @throws if the file is damaged. */
export const readPart = (file: string): IndexFiles => deserialize(gunzipSync(fs.readFileSync(file))) as IndexFiles;
