// The little of CBOR (RFC 8949) that Pagefind's index uses. A library would decode millions of numbers that are only copied.

const [UNSIGNED, NEGATIVE, TEXT, LIST] = [0, 1, 3, 4];
/** A number below this stands in its item's first byte. */
export const SMALL = 24;

function head(type: number, value: number): Buffer {
  if (value < SMALL) return Buffer.of((type << 5) | value);
  const width = value < 2 ** 8 ? 1 : value < 2 ** 16 ? 2 : 4;
  const bytes = Buffer.allocUnsafe(1 + width);
  bytes[0] = (type << 5) | (SMALL + Math.log2(width));
  bytes.writeUIntBE(value, 1, width);
  return bytes;
}

export const encodeNumber = (value: number): Buffer => (value < 0 ? head(NEGATIVE, -1 - value) : head(UNSIGNED, value));

/** What stands before the items of a list. */
export const listHead = (length: number): Buffer => head(LIST, length);

export type Value = number | string | Value[];

export function encode(value: Value): Buffer {
  if (typeof value === "number") return encodeNumber(value);
  if (typeof value === "string") return Buffer.concat([head(TEXT, Buffer.byteLength(value)), Buffer.from(value)]);
  return Buffer.concat([listHead(value.length), ...value.map(encode)]);
}

/** Each method reads one item, and throws if it is of another type. */
export class CborReader {
  readonly bytes: Buffer;
  at = 0;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
  }

  number(): number {
    return (this.bytes[this.at] ?? 0) >> 5 === NEGATIVE ? -1 - this.#head(NEGATIVE) : this.#head(UNSIGNED);
  }

  text(): string {
    const length = this.#head(TEXT);
    return this.bytes.toString("utf8", this.at, (this.at += length));
  }

  /** Reads up to the first item of a list. */
  listLength(): number {
    return this.#head(LIST);
  }

  /** Reads up to the first item of a list that must have this length. */
  expectList(length: number): void {
    if (this.listLength() !== length) throw new Error(`no list of ${length} before byte ${this.at}`);
  }

  list<Item>(readItem: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.listLength(); left > 0; left--) items.push(readItem());
    return items;
  }

  #head(type: number): number {
    const first = this.bytes[this.at++];
    if (first === undefined || first >> 5 !== type) throw new Error(`no item of type ${type} at byte ${this.at - 1}`);
    const value = first & 31;
    if (value < SMALL) return value;
    const width = 2 ** (value - SMALL);
    this.at += width;
    return this.bytes.readUIntBE(this.at - width, width);
  }
}
