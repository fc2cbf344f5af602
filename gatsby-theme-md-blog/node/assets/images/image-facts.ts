import fs from "node:fs";
import type { Metadata } from "sharp";
import { hasDarkInk } from "./dark-ink.js";
import { fewImagesAtOnce, loadSharp } from "./sharp.js";

export interface Size {
  width: number;
  height: number;
}

export type ShownImage = Pick<ImageFacts, "width" | "height" | "hasDarkInk">;

/** What an image's bytes say, whatever its name does. The size is as shown, after EXIF rotation. */
export interface ImageFacts extends Size {
  /** The usual extension of its format. */
  format: string;
  /** False for a drawing or an animation, which is published as it is. */
  resizable: boolean;
  transparent: boolean;
  /** Dark lines on a transparent ground. */
  hasDarkInk?: true;
  rotated: boolean;
  /** Whether sharp reads it with no complaint. Browsers, and the theme, forgive more than gatsby-plugin-sharp does. */
  flawless: boolean;
}

const RESIZABLE = ["jpg", "png", "webp", "avif", "tiff"];
const AS_IS = { resizable: false, transparent: true, rotated: false, flawless: false };
/** sharp decodes no more than this, and gatsby-plugin-sharp has no way to raise it. */
const MOST_PIXELS = 16_383 ** 2;
const PIXELS_A_POINT = 96 / 72;

/** The formats that browsers show and sharp does not read. */
function bitmapFacts(bytes: Buffer): ImageFacts | undefined {
  if (bytes.length < 26) return undefined;
  if (bytes.toString("latin1", 0, 2) === "BM" && bytes.readUInt32LE(6) === 0) {
    return { ...AS_IS, format: "bmp", width: bytes.readInt32LE(18), height: Math.abs(bytes.readInt32LE(22)) };
  }
  if (bytes.readUInt32BE(0) !== 0x100) return undefined;
  return { ...AS_IS, format: "ico", width: bytes[6] || 256, height: bytes[7] || 256 };
}

/** sharp counts 72 pixels to the inch, and browsers 96. */
function svgFacts(bytes: Buffer, { width, height }: Metadata): ImageFacts {
  const tag = /<svg\s[^>]*/.exec(bytes.toString("utf8", 0, 8192))?.[0] ?? "";
  const scale = /\swidth=["'][\d.]+(pt|pc|in|cm|mm)/.test(tag) ? PIXELS_A_POINT : 1;
  return { ...AS_IS, format: "svg", width: Math.round(width * scale), height: Math.round(height * scale) };
}

function isAnimated(bytes: Buffer, { format, pages = 1 }: Metadata): boolean {
  // sharp sees only the first frame of an animated PNG or AVIF.
  if (format === "png") return bytes.subarray(0, bytes.indexOf("IDAT")).includes("acTL");
  if (format === "heif") return bytes.toString("latin1", 8, 12) === "avis";
  return format === "webp" && pages > 1;
}

async function readHeader(input: Buffer | string): Promise<Metadata> {
  return (await loadSharp())(input, { failOn: "none", unlimited: true, limitInputPixels: false }).metadata();
}

async function inkOf(bytes: Buffer, { hasAlpha, format }: Metadata): Promise<Pick<ImageFacts, "hasDarkInk">> {
  const hasOwnDarkColors = format === "svg" && /prefers-color-scheme|light-dark\(/.test(bytes.toString());
  return hasAlpha && !hasOwnDarkColors && (await hasDarkInk(bytes).catch(() => false)) ? { hasDarkInk: true } : {};
}

async function factsOf(file: string): Promise<ImageFacts | undefined> {
  const sharp = await loadSharp();
  const bytes = await fs.promises.readFile(file);
  const metadata = await readHeader(bytes).catch(() => undefined);
  if (!metadata) return bitmapFacts(bytes);
  if (metadata.format === "svg") return { ...svgFacts(bytes, metadata), ...(await inkOf(bytes, metadata)) };

  // A sound header says nothing of the rest: only decoding finds a file that was cut short.
  const decodes = (failOn: "warning" | "error"): Promise<boolean> =>
    sharp(bytes, { failOn })
      .resize(8, 8, { fit: "fill" })
      .raw()
      .toBuffer()
      .then(Boolean, () => false);
  const flawless = await decodes("warning");
  if (!flawless && !(await decodes("error"))) return undefined;

  const { width, height, orientation = 1, hasAlpha } = metadata;
  const format = { jpeg: "jpg", heif: "avif" }[metadata.format as string] ?? metadata.format;
  return {
    ...(orientation >= 5 ? { width: height, height: width } : { width, height }),
    format,
    resizable: RESIZABLE.includes(format) && !isAnimated(bytes, metadata),
    transparent: hasAlpha,
    rotated: orientation > 1,
    flawless,
    ...(await inkOf(bytes, metadata)),
  };
}

/** Reads an image's facts. Gives nothing for a file that is corrupt, has too many pixels, or is no image. */
export function readImageFacts(file: string): Promise<ImageFacts | undefined> {
  return fewImagesAtOnce(factsOf, file);
}

/** If an image cannot be read because it has too many pixels, says so, as the end of a sentence. */
export async function excessOfPixels(file: string): Promise<string | undefined> {
  const { width = 0, height = 0 } = (await readHeader(file).catch(() => undefined)) ?? {};
  if (width * height <= MOST_PIXELS) return undefined;
  return `has ${width}×${height} pixels, and the limit is ${Math.floor(MOST_PIXELS / 1e6)} million`;
}
