import type { Warn } from "../unreadable.js";
import type { Lookup } from "./lookup.js";

/** `true` is 1. A number ranks pinned posts, the highest first. */
export function readPinned(lookup: Lookup, warn: Warn): number | undefined {
  const [field] = lookup("pinned", "pin", "sticky", "params.pinned", "extra.pinned");
  if (!field) return undefined;
  const word = typeof field.written === "string" ? field.written.trim() : JSON.stringify(field.written);
  if (/^(true|yes|y|on)$/i.test(word)) return 1;
  if (/^\d+(\.\d+)?$/.test(word)) return Number(word) || undefined;
  if (!/^(false|no|n|off)$/i.test(word)) {
    const message = `${field.key} is "${word}", so the post is not pinned`;
    const fix = `Write ${field.key}: true, or a number to rank it among pinned posts.`;
    warn({ severity: "hint", kind: "invalid-field", line: field.line, message, fix });
  }
  return undefined;
}
