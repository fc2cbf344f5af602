import path from "node:path";
import type { Content, Entry } from "../content/entry.js";
import { markedLanguage, splitLanguage } from "../content/language-marks.js";
import { versionFor } from "../content/translations.js";
import { isMarkdownFile, stemOf } from "../fs/file-kinds.js";
import { editionOf, editionsOf, isMultilingual, type Edition } from "../options/editions.js";
import type { Settings } from "../options/settings.js";
import type { Resolution, Resolve, Usage } from "./types.js";

/** `tea.md#cups` as `tea.fr.md#cups`. None for what does not name a post's source. */
function withLanguage(reference: string, mark: string): string | undefined {
  const [, source = "", rest = ""] = /^([^?#]*)(.*)$/s.exec(reference) ?? [];
  if (isMarkdownFile(source)) return `${source.replace(/\.\w+$/, `.${mark}$&`)}${rest}`;
  return source.startsWith("@/") ? `${source}.${mark}${rest}` : undefined;
}

/** Makes a link lead to the translation in its own post's language, and lets translations share their files. */
export function inReadersLanguage(resolve: Resolve, content: Content, settings: Settings): Resolve {
  if (!isMultilingual(settings)) return resolve;
  const byFile = new Map(content.entries.map((entry) => [entry.file, entry]));

  /** What a reference that leads nowhere would mean with a language in its name, or in the post's other versions. */
  function secondTry(first: Resolution, reference: string, from: Entry, usage: Usage): Resolution {
    if (first.type !== "missing" && first.type !== "withheld") return first;
    const marked = (editions: Edition[]): [string, string][] =>
      editions
        .flatMap(({ edition, locale }) => withLanguage(reference, edition ?? locale) ?? [])
        .map((spelling) => [spelling, from.file]);
    const tries = marked([editionOf(from, settings)]);
    // A link to a draft falls back only to the reader's language. Otherwise its writer should be warned.
    if (first.type === "missing") {
      const unmarked = path.join(path.dirname(from.file), `${splitLanguage(stemOf(from.file), settings).name}.md`);
      const files = [unmarked, ...(content.translations.get(from) ?? []).map(({ file }) => file)];
      tries.push(...marked(editionsOf(settings)), ...files.map((file): [string, string] => [reference, file]));
    }
    for (const [spelling, file] of tries) {
      const target = resolve(spelling, { ...from, file }, usage);
      if (["file", "entry", "folder"].includes(target.type)) return target;
    }
    return first;
  }

  /** A writer who points at the file of a translation means that one. A bare name could be any of them. */
  const isChosen = (target: Entry, reference: string): boolean =>
    Boolean(target.edition) &&
    (!reference.startsWith("@/") || reference.split(/[./#]/).some((part) => markedLanguage(part, settings)));

  return (reference, origin, usage) => {
    const first = resolve(reference, origin, usage);
    const from = byFile.get(origin.file);
    if (!from) return first;
    const target = secondTry(first, reference, from, usage);
    const linked = target.type === "entry" ? byFile.get(target.file) : undefined;
    if (target.type !== "entry" || !linked || (target === first && isChosen(linked, reference))) return target;
    const version = versionFor(linked, from, content.translations);
    return { ...target, file: version.file, path: version.path };
  };
}
