// The files of a Pagefind index. The format is not documented, so the version is pinned, and a test compares the two.
import { gunzipSync, gzipSync } from "node:zlib";
import { CborReader, encode } from "./cbor.js";

/** The files of an index, by their paths in its folder. */
export type IndexFiles = Map<string, Uint8Array>;

export const ENTRY_FILE = "pagefind-entry.json";
export const metaFile = (name: string): string => `pagefind.${name}.pf_meta`;
export const fragmentFile = (name: string): string => `fragment/${name}.pf_fragment`;
export const chunkFile = (name: string): string => `index/${name}.pf_index`;
/** Whether a file is named by a hash of its content. The others, but for the entry file, are the same in any index. */
export const isHashed = (file: string): boolean => /\.pf_\w+$/.test(file);

const SIGNATURE = Buffer.from("pagefind_dcd");

export const pack = (content: Buffer): Buffer => gzipSync(Buffer.concat([SIGNATURE, content]));

export const unpack = (file: Uint8Array): CborReader => new CborReader(gunzipSync(file).subarray(SIGNATURE.length));

export function fileIn(files: IndexFiles, name: string): Uint8Array {
  const file = files.get(name);
  if (!file) throw new Error(`the index has no ${name}`);
  return file;
}

/** What the entry file holds. */
export interface IndexEntry {
  languages: Record<string, { hash: string; page_count: number }>;
}

export const readEntry = (files: IndexFiles): IndexEntry =>
  JSON.parse(new TextDecoder().decode(fileIn(files, ENTRY_FILE))) as IndexEntry;

export interface IndexMeta {
  version: string;
  /** A page's number is its place here. Its fragment holds its text. */
  pages: { name: string; wordCount: number }[];
  /** Each holds the words of a range, in order. */
  chunks: { from: string; to: string; name: string }[];
  /** Sorted. They are `title`, `terms` and the like. */
  fields: string[];
}

/** @throws for an index with filters or sort orders, which only a post's own `data-pagefind-*` attributes make. */
export function readMeta(files: IndexFiles): IndexMeta {
  const [language] = Object.values(readEntry(files).languages);
  const reader = unpack(fileIn(files, metaFile(language?.hash ?? "")));
  reader.expectList(6);
  const version = reader.text();
  const pages = reader.list(() => {
    reader.expectList(3);
    const page = { name: reader.text(), wordCount: reader.number() };
    if (reader.text()) throw new Error("the index has bundles of fragments");
    return page;
  });
  const chunks = reader.list(() => {
    reader.expectList(3);
    return { from: reader.text(), to: reader.text(), name: reader.text() };
  });
  reader.expectList(0);
  reader.expectList(0);
  return { version, pages, chunks, fields: reader.list(() => reader.text()) };
}

export function encodeMeta({ version, pages, chunks, fields }: IndexMeta): Buffer {
  const pageRows = pages.map(({ name, wordCount }) => [name, wordCount, ""]);
  return encode([version, pageRows, chunks.map(({ from, to, name }) => [from, to, name]), [], [], fields]);
}

/** Pagefind sorts by UTF-8, and JavaScript by UTF-16, which puts emoji before the end of the basic plane. */
export function sortAsPagefind(texts: Iterable<string>): string[] {
  return Array.from(texts, (text) => ({ text, key: Buffer.from(text).toString("latin1") }))
    .sort((one, other) => (one.key < other.key ? -1 : 1))
    .map(({ text }) => text);
}
