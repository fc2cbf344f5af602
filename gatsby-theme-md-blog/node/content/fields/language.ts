import type { Warn } from "../unreadable.js";
import { firstText, type Lookup } from "./lookup.js";

const languageNames = new Intl.DisplayNames("en", { type: "language", fallback: "none" });

/** `pt_br` as `pt-BR`, if it names a language. */
export function languageTag(text: string): string | undefined {
  try {
    const locale = new Intl.Locale(text.replaceAll("_", "-"));
    return languageNames.of(locale.language) ? locale.toString() : undefined;
  } catch {
    return undefined;
  }
}

export function readLanguage(lookup: Lookup, warn: Warn): string | undefined {
  const field = firstText(lookup("lang"));
  const tag = field && languageTag(field.text);
  if (field && !tag) {
    const fix = "Use a tag such as en, de or pt-BR.";
    warn({ kind: "invalid-field", line: field.line, message: `lang "${field.text}" is not a language tag`, fix });
  }
  return tag;
}
