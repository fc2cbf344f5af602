import { constants, deflateSync, gzipSync } from "node:zlib";
import { channelsOf } from "../../looks/colors.js";
import type { Palette } from "../palette.js";

const SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
const INDEXED_COLOUR = 3;

export type Ink = "color" | "accent";
const INKS: Ink[] = ["color", "accent"];
/** The steps from the background to an ink: enough for smooth edges. */
const SHADES = 16;

/** A shape: how much of each pixel it covers, from 0 to 255. */
export interface Stencil {
  width: number;
  height: number;
  alpha: Uint8Array;
}

function shadesOf(palette: Palette): Uint8Array {
  const paper = channelsOf(palette.background);
  const shade = (ink: number[], share: number): number[] =>
    Array.from(paper, (value, at) => Math.round(value + ((ink[at] ?? 0) - value) * share));
  const ramp = (ink: Ink): number[][] =>
    Array.from({ length: SHADES }, (_, step) => shade(channelsOf(palette[ink]), step / (SHADES - 1)));
  return Uint8Array.from(INKS.flatMap(ramp).flat());
}

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  // A gzip stream ends in the checksum that PNG wants. `zlib.crc32` needs Node 20.15.
  const gzipped = gzipSync(bytes.subarray(4, -4), { level: 0 });
  bytes.writeUInt32BE(gzipped.readUInt32LE(gzipped.length - 8), bytes.length - 4);
  return bytes;
}

/**
 * A picture in two inks on a plain background, held as the rows of an indexed PNG. sharp's encoder begins from
 * full colour, and takes several times as long for a larger file.
 */
export class TwoInkPng {
  readonly #head: Buffer;
  /** Each row begins with a zero, which says that it is not filtered. */
  readonly #stride: number;
  readonly rows: Uint8Array;

  constructor(width: number, height: number, palette: Palette) {
    const header = Buffer.alloc(13);
    header.writeUInt32BE(width);
    header.writeUInt32BE(height, 4);
    header.set([8, INDEXED_COLOUR], 8);
    this.#head = Buffer.concat([SIGNATURE, chunk("IHDR", header), chunk("PLTE", shadesOf(palette))]);
    this.#stride = width + 1;
    this.rows = new Uint8Array(this.#stride * height);
  }

  /** The stencil must lie inside the picture. */
  stamp({ width, height, alpha }: Stencil, left: number, top: number, ink: Ink, opacity = 1): void {
    const { rows } = this;
    const firstShade = INKS.indexOf(ink) * SHADES;
    for (let y = 0; y < height; y++) {
      const start = (top + y) * this.#stride + 1 + left;
      for (let x = 0; x < width; x++) {
        const shade = ((alpha[y * width + x] ?? 0) * opacity) >> 4;
        // The edges of two letters may share a pixel.
        if (shade) rows[start + x] = Math.max(rows[start + x] ?? 0, firstShade + shade);
      }
    }
  }

  /** Swaps left and right. */
  mirror(): void {
    for (let start = 0; start < this.rows.length; start += this.#stride) {
      this.rows.subarray(start + 1, start + this.#stride).reverse();
    }
  }

  encode(): Buffer {
    const pixels = deflateSync(this.rows, { strategy: constants.Z_RLE, chunkSize: 1 << 16 });
    return Buffer.concat([this.#head, chunk("IDAT", pixels), chunk("IEND", Buffer.alloc(0))]);
  }
}
