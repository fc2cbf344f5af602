import path from "node:path";
import { stemOf } from "../fs/file-kinds.js";
import { memoized } from "../fs/memoize.js";
import { nearest } from "../problems/nearest.js";
import { fold } from "./spellings.js";

export interface Match {
  file: string;
  wrongCase: boolean;
}

/** Past this limit, the search for a similar name costs more time than its suggestion is worth. */
const MOST_NAMES_COMPARED = 2000;

function groupBy(files: string[], keyOf: (file: string) => string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const file of files) memoized(groups, fold(keyOf(file)), () => []).push(file);
  return groups;
}

/** Finds files by path with no call to the disk, and alike on every file system. */
export class Catalogue {
  readonly #files: string[];
  readonly #byPath: Map<string, string[]>;
  #byFolder?: Map<string, string[]>;
  #byStem?: Map<string, string[]>;

  constructor(files: Iterable<string>) {
    this.#files = [...files].sort();
    this.#byPath = groupBy(this.#files, (file) => file);
  }

  /** The first place that holds a file; failing that, the first that does in another letter case. */
  find(places: string[]): Match | undefined {
    let inOtherCase: string | undefined;
    for (const place of places) {
      const alike = this.#byPath.get(fold(place)) ?? [];
      const file = alike.includes(place) ? place : alike.find((other) => other.normalize() === place.normalize());
      if (file) return { file, wrongCase: false };
      inOtherCase ??= alike[0];
    }
    return inOtherCase ? { file: inOtherCase, wrongCase: true } : undefined;
  }

  /** The file that was likeliest meant: a like name in one of these places, else the same name elsewhere. */
  suggest(places: string[]): string | undefined {
    this.#byFolder ??= groupBy(this.#files, path.dirname);
    this.#byStem ??= groupBy(this.#files, stemOf);
    const name = path.basename(places[0] ?? "");
    for (const folder of new Set(places.map((place) => path.dirname(place)))) {
      const neighbours = (this.#byFolder.get(fold(folder)) ?? []).slice(0, MOST_NAMES_COMPARED);
      const names = neighbours.map((file) => path.basename(file));
      const like = names.find((other) => fold(stemOf(other)) === fold(stemOf(name))) ?? nearest(name, names);
      if (like) return neighbours[names.indexOf(like)];
    }
    const namesakes = this.#byStem.get(fold(stemOf(name))) ?? [];
    return namesakes.length <= 3 ? namesakes.find((file) => fold(path.basename(file)) === fold(name)) : undefined;
  }
}
