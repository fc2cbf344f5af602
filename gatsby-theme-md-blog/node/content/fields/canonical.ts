import type { Settings } from "../../options/settings.js";
import { absoluteHref } from "../../urls/paths.js";
import type { Warn } from "../unreadable.js";
import { firstText, type Lookup } from "./lookup.js";

export function readCanonical(lookup: Lookup, settings: Settings, warn: Warn): string | undefined {
  const field = firstText(lookup("canonical", "canonicalURL", "params.canonicalURL", "extra.canonicalURL"));
  if (!field) return undefined;
  const url = field.text.replace(/^\/(?!\/).*/, (sitePath) => absoluteHref(settings.pathPrefix + sitePath, settings));
  if (/^https?:\/\/\S+$/i.test(url) && URL.canParse(url)) return new URL(url).href;
  const message = `${field.key} "${field.text}" is not a full URL, and is ignored`;
  const fix = "Write the address where it was first published, from https:// on.";
  warn({ severity: "hint", kind: "invalid-field", line: field.line, message, fix });
  return undefined;
}
