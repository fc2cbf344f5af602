import { createHash } from "node:crypto";

/** A hash of any value. Unlike plain JSON it tells functions and RegExps apart, which options hold. */
export function digest(value: unknown): string {
  const text =
    typeof value === "string"
      ? value
      : JSON.stringify(value, (_key, part: unknown) =>
          typeof part === "function" || part instanceof RegExp ? String(part) : part,
        );
  return createHash("sha1")
    .update(text ?? "")
    .digest("hex");
}

/** A short digest of several values, fit for a file's name. */
export function digestOf(...values: unknown[]): string {
  return digest(values).slice(0, 16);
}
