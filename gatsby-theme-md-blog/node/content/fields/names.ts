import { KEY_TABLES } from "../../dialects/conventions.js";
import type { Json } from "../../schema/results.js";
import type { Warn } from "../unreadable.js";
import { itemsOf, pick, plainText, type Field, type Lookup } from "./lookup.js";

const NAME_KEYS = ["name", "displayName", "title", "label", "slug", "login"];

function namesIn(field: Field | undefined, warn: Warn): string[] {
  if (!field || field.value === false) return [];
  const nameOf = (item: Json): string[] => {
    const name = plainText(pick(item, NAME_KEYS) ?? item);
    if (!name && item !== null && typeof item === "object") {
      warn({
        kind: "invalid-field",
        line: field.line,
        message: `${JSON.stringify(item).slice(0, 60)} in ${field.key} is not a name, and is left out`,
        fix: "Put it in quotes, or give it a name key.",
      });
    }
    return name ? [name.normalize("NFC")] : [];
  };
  return [...new Set(itemsOf(field.written).flatMap(nameOf))];
}

function firstOf(lookup: Lookup, keys: string[]): Field | undefined {
  return lookup(...["", ...KEY_TABLES].flatMap((table) => keys.map((key) => table + key)))[0];
}

/** Commas split one string, even a list in quotes, but not the items of a list. */
function termsIn(field: Field | undefined, warn: Warn): string[] {
  const isOneString = typeof field?.written === "string";
  return namesIn(
    isOneString
      ? {
          ...field,
          written: String(field.written)
            .replace(/^\[(.*,.*)\]$/, "$1")
            .split(/[,，、]/),
        }
      : field,
    warn,
  );
}

export interface Names {
  authors: string[];
  authorsLine?: number;
  tags: string[];
  categories: string[];
  series?: string;
}

export function readNames(lookup: Lookup, warn: Warn): Names {
  const authors = firstOf(lookup, ["authors", "author"]);
  return {
    authors: namesIn(authors, warn),
    authorsLine: authors?.line,
    tags: termsIn(firstOf(lookup, ["tags", "tag"]), warn),
    categories: termsIn(firstOf(lookup, ["categories", "category"]), warn),
    series: namesIn(firstOf(lookup, ["series"]), warn)[0],
  };
}
