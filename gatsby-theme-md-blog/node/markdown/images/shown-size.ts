import type { Options } from "../../options/schema.js";
import type { ImageRequest } from "./image-request.js";
import { inPixels, pixels, type Length } from "./length.js";

/** How much wider than the text a `#wide` image may be, and the widest screen that `#full` is made for. */
const WIDE_FACTOR = 1.5;
const FULL_WIDTH = 1920;
const PIXELS_PER_EM = 18;

export interface FileSize {
  width: number;
  height: number;
}

/** The size that the page gives an image. With neither side, it is the file's own, within the column. */
export interface ShownSize {
  width?: Length;
  height?: Length;
  /** The most pixels of a float whose width in pixels is not known. */
  cap?: number;
  /** Whether both sides were asked for, in another ratio than the file's. */
  hasOwnRatio: boolean;
}

export const isFloated = ({ align }: ImageRequest): boolean => align === "left" || align === "right";

/** How an image fills a box of another ratio. Old posts often give a rough size, and a crop would hide part of them. */
export const fitOf = ({ align, style }: ImageRequest): string =>
  style.get("object-fit") ?? (align === "avatar" ? "cover" : "contain");

/** Turns Typora's `zoom: 25%` into a size. It means a share of the file's own width, which the resized file has lost. */
export function readZoom(request: ImageRequest, file: FileSize): void {
  const [, number, percent] = /^([\d.]+)(%?)$/.exec(request.style.get("zoom") ?? "") ?? [];
  const factor = Number(number) / (percent ? 100 : 1);
  if (!factor) return;
  request.style.delete("zoom");
  if (!request.height) request.width ??= pixels(file.width);
  for (const side of ["width", "height"] as const) {
    const asked = inPixels(request[side]);
    if (asked) request[side] = pixels(asked * factor);
  }
}

export function shownSize(request: ImageRequest, file: FileSize | undefined, options: Options["images"]): ShownSize {
  const cap = isFloated(request) ? options.alignedImageWidth : undefined;
  const { width: askedWidth, height: askedHeight } = request;
  let [width, height] = [inPixels(askedWidth), inPixels(askedHeight)];
  if ((askedWidth && !width) || (askedHeight && !height)) {
    return { width: askedWidth, height: askedHeight, cap, hasOwnRatio: Boolean(askedWidth && askedHeight) };
  }
  const hasOwnRatio = Boolean(width && height && (!file || Math.abs((width * file.height) / file.width - height) > 1));
  if (file) {
    width ??= height ? (height * file.width) / file.height : cap && file.width;
    height ??= width && (width * file.height) / file.width;
  }
  if (!width) return { height: askedHeight, cap, hasOwnRatio };
  const scale = cap ? Math.min(1, cap / width) : 1;
  return { width: pixels(width * scale), height: height ? pixels(height * scale) : undefined, hasOwnRatio };
}

function roomFor({ align }: ImageRequest, column: number): number {
  if (align === "full") return Math.max(FULL_WIDTH, column);
  if (align === "wide") return column * WIDE_FACTOR;
  return align === "avatar" ? column / 2 : column;
}

/** The most CSS pixels that the file's width is spread over. */
export function widestShown(
  request: ImageRequest,
  size: ShownSize,
  file: FileSize | undefined,
  column: number,
): number {
  const room = roomFor(request, column);
  const unitSizes: Record<string, number> = { px: 1, em: PIXELS_PER_EM, rem: PIXELS_PER_EM, "%": column / 100 };
  const measure = (length?: Length): number => (length ? length.value * (unitSizes[length.unit] ?? Infinity) : 0);
  const fromHeight = file ? (measure(size.height) * file.width) / file.height : Infinity;
  // A cropped image may be wider than its box.
  const isCropped = size.hasOwnRatio && fitOf(request) === "cover";
  const width = isCropped ? Math.max(measure(size.width), fromHeight) : measure(size.width) || fromHeight;
  return Math.ceil(Math.min(width || room, size.cap ?? room, room));
}
