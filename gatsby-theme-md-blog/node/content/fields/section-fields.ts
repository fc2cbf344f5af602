import type { SectionOptions } from "../../options/section-options.js";
import type { Entry } from "../entry.js";
import type { Warn } from "../unreadable.js";
import { firstText, type Lookup } from "./lookup.js";

function readWeight(lookup: Lookup, warn: Warn): number | undefined {
  const [field] = lookup("weight");
  if (!field) return undefined;
  const weight = typeof field.written === "string" ? Number(field.written) : NaN;
  if (Number.isFinite(weight)) return weight;
  const message = "weight is not a number, so the post comes last in its section";
  warn({ kind: "invalid-field", line: field.line, message, fix: "Write a number such as 10. The lowest is first." });
  return undefined;
}

function readExternalUrl(lookup: Lookup, warn: Warn): string | undefined {
  const field = firstText(lookup("externalUrl", "link"));
  if (!field) return undefined;
  // Not `text`, in which the `&copy;` of a query would be decoded.
  const url = String(field.written).trim();
  if (/^https?:\/\//i.test(url) && URL.canParse(url)) return new URL(url).href;
  const message = `${field.key} "${field.text}" is not a full URL, so this is no link post`;
  warn({ kind: "invalid-field", line: field.line, message, fix: "Write the address from https:// on." });
  return undefined;
}

/** The keys that have a meaning only in a section. Elsewhere they are the user's own. */
export function readSectionFields(
  lookup: Lookup,
  { order }: SectionOptions,
  warn: Warn,
): Pick<Entry, "weight" | "externalUrl"> {
  return {
    weight: order === "weight" ? readWeight(lookup, warn) : undefined,
    externalUrl: readExternalUrl(lookup, warn),
  };
}
