import type { SearchedFields } from "./search-document.js";

/** What the process that indexes is sent. It answers with the name of every file of the index. */
export interface IndexJob {
  language: string;
  /** Each is indexed alone, and then they are merged. At least one has batches. */
  shards: IndexShard[];
  /** Where the index is served from. */
  publishedFolder: string;
  /** Each file is written here, unless it is published already and cannot have changed. */
  tempFolder: string;
}

export interface IndexShard {
  /** Where its index is cached. */
  file: string;
  /**
   * JSON files, each a list of `IndexedPage`, unless the cached index will do.
   * A pipe would stall whenever webpack holds the main process.
   */
  batches?: string[];
}

export interface IndexedPage extends SearchedFields {
  url: string;
  body: string;
}
