import { createHash } from "node:crypto";

/** A short hash of JSON values, fit for a file's name. */
export function digestOf(...values: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(values)).digest("hex").slice(0, 16);
}
