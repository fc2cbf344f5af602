import path from "node:path";
import type { Content, Entry } from "../content/entry.js";
import { markedLanguage, splitLanguage } from "../content/language-marks.js";
import { translationsOf } from "../content/translations.js";
import { isMarkdownFile, stemOf } from "../fs/file-kinds.js";
import { editionOf, editionsOf, isMultilingual } from "../options/editions.js";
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

  /** What the reference would mean with a language in its name, or in one of the post's other versions. */
  function secondTry(reference: string, from: Entry, usage: Usage): Resolution | undefined {
    const marked = [editionOf(from, settings), ...editionsOf(settings)].flatMap(
      ({ edition, locale }) => withLanguage(reference, edition ?? locale) ?? [],
    );
    const unmarked = path.join(path.dirname(from.file), `${splitLanguage(stemOf(from.file), settings).name}.md`);
    const files = [unmarked, ...(content.translations.get(from) ?? []).map(({ file }) => file)];
    const tries = [
      ...marked.map((spelling) => () => resolve(spelling, from, usage)),
      ...files.map((file) => () => resolve(reference, { ...from, file }, usage)),
    ];
    for (const attempt of tries) {
      const target = attempt();
      if (target.type === "file" || target.type === "entry") return target;
    }
    return undefined;
  }

  /** A writer who points at the file of a translation means that one. A bare name could be any of them. */
  const isChosen = (target: Entry, reference: string): boolean =>
    Boolean(target.edition) &&
    (!reference.startsWith("@/") || reference.split(/[./#]/).some((part) => markedLanguage(part, settings)));

  return (reference, origin, usage) => {
    const first = resolve(reference, origin, usage);
    const from = byFile.get(origin.file);
    if (!from) return first;
    const target =
      ((first.type === "missing" || first.type === "withheld") && secondTry(reference, from, usage)) || first;
    const linked = target.type === "entry" ? byFile.get(target.file) : undefined;
    if (target.type !== "entry" || !linked || (target === first && isChosen(linked, reference))) return target;
    const own = translationsOf(linked, content.translations).find(({ edition }) => edition === from.edition);
    // A link to the post's own original is one to another language.
    return own && own !== from ? { ...target, file: own.file, path: own.path } : target;
  };
}
