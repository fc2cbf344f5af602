import type { SearchedFields } from "./search-document.js";

/** What the process that indexes is sent. It answers with the name of every file of the index. */
export interface IndexJob {
  language: string;
  /** Each is indexed alone, and then they are merged. At least one has batches. */
  parts: IndexPart[];
  /** Where the index is served from. */
  publishedFolder: string;
  /** Gets each file, unless it is published already and cannot have changed. */
  draftFolder: string;
}

export interface IndexPart {
  /** Where its index is kept. */
  file: string;
  /**
   * JSON files, each a list of `IndexedPage`, unless the kept index will do.
   * A pipe would stall whenever webpack holds the main process.
   */
  batches?: string[];
}

export interface IndexedPage extends SearchedFields {
  url: string;
  body: string;
}
