import { editionIn, isMultilingual } from "../options/editions.js";
import type { Settings } from "../options/settings.js";

const TAG = /^([a-z]{2,3})([-_][a-z]{4})?([-_]([a-z]{2}|\d{3}))?$/i;

/** The language that a folder's name, or the ending of a file's, stands for. Only one of `languages` counts. */
export function markedLanguage(mark: string, settings: Settings): string | undefined {
  const [, written] = TAG.exec(mark) ?? [];
  const edition = written && isMultilingual(settings) ? editionIn(mark, settings) : undefined;
  // `Intl` also takes `spa` for Spanish and `may` for Malay.
  const names = [edition?.locale, edition?.edition].map((name) => name?.toLowerCase().split(/[-_]/)[0]);
  return names.includes(written?.toLowerCase()) ? edition?.locale : undefined;
}

/** `tea.fr` as `tea` and `fr`. `node.js` stays whole. */
export function splitLanguage(stem: string, settings: Settings): { name: string; lang?: string } {
  const [, name = "", mark = ""] = /^(.+)\.([^.]+)$/.exec(stem) ?? [];
  const lang = markedLanguage(mark, settings);
  return lang ? { name, lang } : { name: stem };
}
