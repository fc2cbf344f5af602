import { createHash } from "node:crypto";
import {
  chunkFile,
  encodeMeta,
  ENTRY_FILE,
  fileIn,
  fragmentFile,
  metaFile,
  pack,
  readEntry,
  readMeta,
  sortAsPagefind,
  unpack,
  type IndexFiles,
  type IndexMeta,
} from "./index-format.js";
import { MergedWords } from "./merged-words.js";

/** Takes one file of an index. Its content is made only if it is needed. */
export type AddFile = (file: string, content: () => Uint8Array) => void;

/** A file's name is longer than Pagefind's own, which collide in one of six blogs of 10,000 posts. */
const nameOf = (content: Uint8Array): string => createHash("sha1").update(content).digest("hex").slice(0, 12);

/** The shortest start of `word` that `other` does not share. */
function startUnlike(word: string, other: string): string {
  const [letters, others] = [[...word], [...other]];
  const differsAt = letters.findIndex((letter, at) => letter !== others[at]);
  return differsAt < 0 ? word : letters.slice(0, differsAt + 1).join("");
}

/** Pagefind shortens the ends of each range. They decide which chunks the start of a word loads. */
function withShortEnds(chunks: IndexMeta["chunks"]): IndexMeta["chunks"] {
  return chunks.map((chunk, at) => {
    const [before, after] = [chunks[at - 1], chunks[at + 1]];
    const from = before ? startUnlike(chunk.from, before.to) : chunk.from;
    const to = after ? startUnlike(chunk.to, after.from) : chunk.to;
    return { ...chunk, from, to: Buffer.compare(Buffer.from(to), Buffer.from(from)) < 0 ? chunk.to : to };
  });
}

/**
 * Joins indexes of one language into the one that Pagefind makes of all their pages, in this order. Only names differ.
 * @throws if one has what cannot be joined.
 */
export function mergeIndexes(indexes: IndexFiles[], addFile: AddFile): void {
  const add = (fileOf: (name: string) => string, content: Uint8Array, make: () => Uint8Array): string => {
    const name = nameOf(content);
    addFile(fileOf(name), make);
    return name;
  };
  const shards = indexes.map((files) => ({ files, ...readMeta(files) }));
  const [first] = shards;
  if (!first || shards.some(({ version }) => version !== first.version)) {
    throw new Error("the indexes are not all of one version of Pagefind");
  }

  const fields = sortAsPagefind(new Set(shards.flatMap((shard) => shard.fields)));
  const pages: IndexMeta["pages"] = [];
  const words = new MergedWords();
  for (const shard of shards) {
    const renumbering = { firstPage: pages.length, fields: shard.fields.map((field) => fields.indexOf(field)) };
    for (const { name } of shard.chunks) words.addChunk(unpack(fileIn(shard.files, chunkFile(name))), renumbering);
    for (const { name, wordCount } of shard.pages) {
      const fragment = fileIn(shard.files, fragmentFile(name));
      pages.push({ name: add(fragmentFile, fragment, () => fragment), wordCount });
    }
  }
  const chunks = Array.from(words.chunks(), ({ first, last, content }) => ({
    from: first,
    to: last,
    name: add(chunkFile, content, () => pack(content)),
  }));

  const meta = encodeMeta({ version: first.version, pages, chunks: withShortEnds(chunks), fields });
  const whole = { hash: add(metaFile, meta, () => pack(meta)), page_count: pages.length };
  const entry = readEntry(first.files);
  for (const language of Object.values(entry.languages)) Object.assign(language, whole);
  addFile(ENTRY_FILE, () => Buffer.from(JSON.stringify(entry)));
}
