import type { SearchedFields } from "./search-document.js";

/** What the process that indexes is sent. It answers with the name of every file of the index. */
export interface IndexJob {
  language: string;
  /** JSON files, each a list of `IndexedPage`. A pipe would stall whenever webpack holds the main process. */
  batches: string[];
  /** Where the index is served from. */
  publishedFolder: string;
  /** Gets each file, unless it is published already and cannot have changed. */
  draftFolder: string;
}

export interface IndexedPage extends SearchedFields {
  url: string;
  body: string;
}
