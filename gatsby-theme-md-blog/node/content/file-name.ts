import path from "node:path";
import { categoriesOfFolders, isPostsFolder } from "../dialects/conventions.js";
import { languageTag } from "../locales/language-tags.js";
import type { Settings } from "../options/settings.js";
import { markedLanguage, splitLanguage } from "./language-marks.js";
import type { Source } from "./source.js";

/** What the place of a file says of its post. */
export interface FileName {
  /** The path from the content folder, with forward slashes. */
  relative: string;
  /** That of the file, or of the folder of an `index.md`, without its date and extension. */
  name: string;
  /** The folders above that name, but for `_posts` and `_drafts`. */
  folders: string[];
  /** The folders above its `_posts`. */
  categories: string[];
  /** Of an `index.fr.md`, a `tea.fr.md` or a `fr/tea.md`. */
  lang?: string;
  /** `folders` and the name with its date, which translations have in common. */
  sourceName: string;
}

const DATE_PREFIX = /^\d{4}[-_.]\d\d?[-_.]\d\d?[-_ ]+(?=.)/;

export function readFileName({ kind, file, folder, lang }: Source, settings: Settings): FileName {
  const parts = path.relative(folder, file).normalize("NFC").split(path.sep);
  const fullStem = path.parse(parts.at(-1) ?? "").name.replace(/(?<=.)\.html$/i, "");
  const { name: stem, lang: langOfName } = splitLanguage(fullStem, settings);
  const [isIndex, suffix] = /^index(?:\.([a-z]{2}(?:[-_][a-z]+)?))?$/i.exec(stem) ?? [];
  // An index.md at the top is a single post whose folder was given.
  if (isIndex && parts.length === 1 && kind === "post") parts.unshift(path.basename(folder));
  const above = parts.slice(0, -1);
  const name = (isIndex && above.pop()) || stem;
  const top = above.findIndex((part) => !isPostsFolder(part));
  const langOfFolder = lang ?? markedLanguage(above[top] ?? "", settings);
  if (!lang && langOfFolder) above.splice(top, 1);
  const folders = above.filter((part) => !isPostsFolder(part));
  return {
    relative: parts.join("/"),
    name: name.replace(DATE_PREFIX, ""),
    folders,
    categories: categoriesOfFolders(above),
    lang: langOfName ?? (suffix ? languageTag(suffix) : langOfFolder),
    sourceName: [...folders, name].join("/"),
  };
}
