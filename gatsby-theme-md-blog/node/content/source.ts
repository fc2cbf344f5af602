import type { FolderIndex } from "../dialects/dialect.js";
import type { UnknownTag } from "../dialects/tags/unknown-tags.js";
import type { Alias, Entry, Introduced, WantedPath } from "./entry.js";
import type { Dates } from "./fields/dates.js";
import type { Intent } from "./status.js";
import type { Finding } from "./unreadable.js";

// A file before it is read, and after.

/** A Markdown file, and the content folder in which it was found. */
export interface Source {
  kind: Entry["kind"];
  file: string;
  folder: string;
  /** The language of all that is in that folder. */
  lang?: string;
  section?: string;
  introduces?: Introduced;
  /** The `_index.md` files above it, for a dialect that asks for them. */
  indexes?: FolderIndex[];
}

/** All that a file says, which depends on neither the time nor other files. */
export interface Post {
  fields: Omit<Entry, "status" | "path" | "slug" | "aliases">;
  intent: Intent;
  dates: Dates;
  wanted: WantedPath;
  aliases: Alias[];
  unknownTags: UnknownTag[];
}

export interface Reading {
  /** None for a file that is empty or cannot be read. */
  post?: Post;
  findings: Finding[];
}
