import { hash } from "node:crypto";

/** A hash of a text, or of a value as JSON. */
export function digest(value: unknown): string {
  return hash("sha1", typeof value === "string" ? value : (JSON.stringify(value) ?? ""));
}

/** Unlike plain JSON this tells functions and RegExps apart, which options hold. It is several times slower. */
export function digestWithCode(value: unknown): string {
  const spelledOut = (_key: string, part: unknown): unknown =>
    typeof part === "function" || part instanceof RegExp ? String(part) : part;
  return digest(JSON.stringify(value, spelledOut));
}

/** A short digest of several values, fit for a file's name. */
export function digestOf(...values: unknown[]): string {
  return digest(values).slice(0, 16);
}
