import { languageTag } from "../../locales/language-tags.js";
import type { Warn } from "../unreadable.js";
import { firstText, type Lookup } from "./lookup.js";

export function readLanguage(lookup: Lookup, warn: Warn): string | undefined {
  const field = firstText(lookup("lang"));
  const tag = field && languageTag(field.text);
  if (field && !tag) {
    const fix = "Use a tag such as en, de or pt-BR.";
    warn({ kind: "invalid-field", line: field.line, message: `lang "${field.text}" is not a language tag`, fix });
  }
  return tag;
}
