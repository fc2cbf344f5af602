import type { Entry } from "../content/entry.js";
import type { Problem } from "../problems/problem.js";

/** An `image` must be a file. A `link` may also be a page. A `gallery` is a folder of pictures. */
export type Usage = "image" | "link" | "gallery";

/** A problem that the caller completes with the file and line of the reference. */
export type Complaint = Omit<Problem, "file" | "line">;

/**
 * What a reference points at, as plain JSON. `query` and `hash` are as written, with their `?` and `#`, or empty.
 * Paths are as in urls/paths.ts.
 */
export type Resolution = { complaint?: Complaint } & (
  | { type: "file"; file: string; query: string; hash: string }
  /** A post or page that has a page in this run. Where a wikilink names a `heading`, `hash` is a guess at its id. */
  | { type: "entry"; file: string; path: string; query: string; hash: string; heading?: string }
  /** A post that has no page, such as a draft: the link becomes plain text. */
  | { type: "withheld"; file: string }
  /** A link within the site that is no file. `relative` ones, such as `../other/`, stay as written. */
  | { type: "page"; path: string; relative: boolean; query: string; hash: string }
  /** A gallery's folder, with a reference to each of its pictures, in order. */
  | { type: "folder"; pictures: string[] }
  /** `#part` alone. */
  | { type: "anchor"; hash: string }
  /** http or https. */
  | { type: "remote"; url: string }
  /** `mailto:`, `//host/x`, `data:`, an empty reference, an ignored extension: left as written. */
  | { type: "untouched" }
  /** Not found, or outside the allowed folders: left as written, with a complaint. */
  | { type: "missing" }
);

export type Resolve = (reference: string, from: Pick<Entry, "file" | "path">, usage: Usage) => Resolution;
