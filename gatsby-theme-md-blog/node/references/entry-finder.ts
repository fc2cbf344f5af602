import path from "node:path";
import type { Content, Entry } from "../content/entry.js";
import { isMarkdownFile, MARKDOWN_EXTENSIONS, withoutMarkdownExtension } from "../fs/file-kinds.js";
import { withSlashes } from "../fs/folders.js";
import { nearest } from "../problems/nearest.js";
import { pathKey } from "../urls/paths.js";
import { Catalogue } from "./catalogue.js";
import { withoutDate } from "./places.js";
import { fold } from "./spellings.js";

export interface EntryMatch {
  entry: Entry;
  hasPage: boolean;
  wrongCase: boolean;
}

const SOURCE_ENDINGS = ["", `${path.sep}index`].flatMap((name) =>
  MARKDOWN_EXTENSIONS.map((extension) => `${name}.${extension}`),
);

/** `a/b.md`, `a/b/index.md` and `a/b/` are all `a/b`. */
const bare = (name: string): string => withoutMarkdownExtension(fold(name)).replace(/\/(index)?$/, "");

/** Finds the post or page that a link names by its source. */
export class EntryFinder {
  readonly sources: Catalogue;
  readonly #byFile: Map<string, Entry>;
  readonly #withheld: Set<Entry>;
  readonly #paths: Set<string>;
  #byName?: Map<string, Entry>;

  constructor({ entries, withheld }: Pick<Content, "entries" | "withheld">) {
    this.#byFile = new Map([...entries, ...withheld].map((entry) => [entry.file, entry]));
    this.#withheld = new Set(withheld);
    this.#paths = new Set(entries.map((entry) => pathKey(entry.path)));
    this.sources = new Catalogue(this.#byFile.keys());
  }

  hasPageAt(sitePath: string): boolean {
    return this.#paths.has(pathKey(sitePath));
  }

  /** Finds an entry by its path, which may leave out the extension or `/index.md`. */
  at(places: string[]): EntryMatch | undefined {
    const files = places.flatMap((place) =>
      isMarkdownFile(place) ? place : SOURCE_ENDINGS.map((ending) => path.resolve(place) + ending),
    );
    const found = this.sources.find(files);
    return found && this.#match(this.#byFile.get(found.file), found.wrongCase);
  }

  /** Finds an entry by the end of its file's path, with or without the date, else by its slug. */
  named(name: string): EntryMatch | undefined {
    const last = path.posix.basename(bare(name));
    const entry = [bare(name), last, withoutDate(last)].map((key) => this.#names.get(key)).find(Boolean);
    return this.#match(entry, false);
  }

  nearestName(name: string): Entry | undefined {
    return this.#names.get(nearest(bare(name), this.#names.keys()) ?? "");
  }

  get #names(): Map<string, Entry> {
    if (this.#byName) return this.#byName;
    const names = new Map<string, Entry>();
    const ending = (entry: Entry, parts: number): string =>
      bare(withSlashes(entry.file)).split("/").slice(-parts).join("/");
    const namings: ((entry: Entry) => string)[] = [
      (entry) => ending(entry, 2),
      (entry) => ending(entry, 1),
      (entry) => withoutDate(ending(entry, 1)),
      (entry) => fold(entry.slug),
    ];
    for (const nameOf of namings) {
      for (const entry of this.#byFile.values()) {
        // Every introduction is an `_index`, so only its folder tells which is meant.
        const name = entry.introduces ? ending(entry, 2) : nameOf(entry);
        if (!names.has(name)) names.set(name, entry);
      }
    }
    return (this.#byName = names);
  }

  #match(entry: Entry | undefined, wrongCase: boolean): EntryMatch | undefined {
    return entry && { entry, wrongCase, hasPage: !this.#withheld.has(entry) };
  }
}
