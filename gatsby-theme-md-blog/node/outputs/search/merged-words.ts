// A chunk is [[word, hits, [[form with accents, hits], …]], …] in a list of one.
// A hit is [pages since the hit before, places in the text, places in the fields].
import { memoized } from "../../fs/memoize.js";
import { encode, encodeNumber, listHead, SMALL, type CborReader } from "./cbor.js";
import { sortAsPagefind } from "./index-format.js";

/** Pagefind ends a chunk once it has this many hits and places. */
const CHUNK_SIZE = 20_000;

/** Maps one shard's numbers for pages and fields to those of the merged index. */
export interface Renumbering {
  firstPage: number;
  fields: number[];
}

/** The hits of one form of a word. They stay encoded, since only each shard's first needs a new number. */
class Hits {
  /** In hits and places. */
  size = 0;
  #count = 0;
  #lastPage = 0;
  readonly #stretches: { gap: number; bytes: Buffer; start: number; end: number }[] = [];

  add(reader: CborReader, { firstPage, fields }: Renumbering): void {
    const count = reader.listLength();
    if (!count) return;
    const stretch = { gap: 0, bytes: reader.bytes, start: 0, end: 0 };
    let page = firstPage;
    for (let hit = 0; hit < count; hit++) {
      reader.expectList(3);
      page += reader.number();
      if (!hit) [stretch.gap, stretch.start] = [page - this.#lastPage, reader.at];
      this.size += 1 + skipPlaces(reader) + renumberFields(reader, fields);
    }
    stretch.end = reader.at;
    this.#stretches.push(stretch);
    this.#count += count;
    this.#lastPage = page;
  }

  encode(): Buffer {
    const stretches = this.#stretches.flatMap(({ gap, bytes, start, end }) => [
      HIT,
      encodeNumber(gap),
      bytes.subarray(start, end),
    ]);
    return Buffer.concat([listHead(this.#count), ...stretches]);
  }
}

const HIT = listHead(3);

function skipPlaces(reader: CborReader): number {
  const count = reader.listLength();
  for (let place = 0; place < count; place++) reader.number();
  return count;
}

/** Among the places in fields, -1 starts those of the first field, -2 those of the second, and so on. */
function renumberFields(reader: CborReader, fields: number[]): number {
  const count = reader.listLength();
  for (let place = 0; place < count; place++) {
    const value = reader.number();
    if (value >= 0) continue;
    const field = fields[-1 - value] ?? SMALL;
    if (field >= SMALL) throw new Error("the index has too many fields to renumber in place");
    encodeNumber(-1 - field).copy(reader.bytes, reader.at - 1);
  }
  return count;
}

export interface Chunk {
  first: string;
  last: string;
  content: Buffer;
}

/** The words of several indexes, which are added in the order of their pages. */
export class MergedWords {
  readonly #words = new Map<string, { hits: Hits; forms: Map<string, Hits> }>();

  addChunk(reader: CborReader, renumbering: Renumbering): void {
    reader.expectList(1);
    reader.list(() => {
      reader.expectList(3);
      const { hits, forms } = memoized(this.#words, reader.text(), () => ({ hits: new Hits(), forms: new Map() }));
      hits.add(reader, renumbering);
      reader.list(() => {
        reader.expectList(2);
        memoized(forms, reader.text(), () => new Hits()).add(reader, renumbering);
      });
    });
  }

  /** The chunks that Pagefind would have made of all the pages at once. */
  *chunks(): Generator<Chunk> {
    const sorted = sortAsPagefind(this.#words.keys());
    let [rows, size, first]: [Buffer[], number, string | undefined] = [[], 0, undefined];
    for (const word of sorted) {
      const { hits, forms } = this.#words.get(word) as { hits: Hits; forms: Map<string, Hits> };
      const formRows = [...forms].flatMap(([form, itsHits]) => [listHead(2), encode(form), itsHits.encode()]);
      rows.push(Buffer.concat([listHead(3), encode(word), hits.encode(), listHead(forms.size), ...formRows]));
      first ??= word;
      size += [...forms.values()].reduce((sum, form) => sum + 1 + form.size, hits.size);
      if (size < CHUNK_SIZE && word !== sorted.at(-1)) continue;
      yield { first, last: word, content: Buffer.concat([listHead(1), listHead(rows.length), ...rows]) };
      [rows, size, first] = [[], 0, undefined];
    }
  }
}
