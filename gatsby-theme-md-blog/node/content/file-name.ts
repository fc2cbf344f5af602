import path from "node:path";
import type { Source } from "./discover.js";
import { languageTag } from "./fields/language.js";

/** What the place of a file says of its post. */
export interface FileName {
  /** The path from the content folder, with forward slashes. */
  relative: string;
  /** That of the file, or of the folder of an `index.md`, without its date and extension. */
  name: string;
  /** The folders above that name, but for `_posts` and `_drafts`. */
  folders: string[];
  /** Jekyll files a post under each folder above its `_posts`. */
  categories: string[];
  /** Of an `index.fr.md`. */
  lang?: string;
}

const DATE_PREFIX = /^\d{4}[-_.]\d\d?[-_.]\d\d?[-_ ]+(?=.)/;

export function readFileName({ kind, file, folder }: Source): FileName {
  const parts = path.relative(folder, file).normalize("NFC").split(path.sep);
  const stem = path.parse(parts.at(-1) ?? "").name.replace(/(?<=.)\.html$/i, "");
  const [isIndex, suffix] = /^index(?:\.([a-z]{2}(?:[-_][a-z]+)?))?$/i.exec(stem) ?? [];
  // An index.md at the top is a single post whose folder was given.
  if (isIndex && parts.length === 1 && kind === "post") parts.unshift(path.basename(folder));
  const above = parts.slice(0, -1);
  const name = (isIndex && above.pop()) || stem;
  return {
    relative: parts.join("/"),
    name: name.replace(DATE_PREFIX, ""),
    folders: above.filter((part) => !/^_(posts|drafts)$/i.test(part)),
    categories: above.slice(0, Math.max(above.indexOf("_posts"), 0)),
    lang: suffix && languageTag(suffix),
  };
}
