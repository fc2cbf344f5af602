import type { Sharp } from "sharp";
import type { ImageFacts, Size } from "./image-facts.js";
import { scaled } from "./variants.js";

const WIDEST = 1200;

export function shareSize({ format, width, height }: ImageFacts): Size {
  // A drawing loses nothing by being drawn larger.
  const zoom = format === "svg" ? WIDEST : 1;
  return scaled({ width: width * zoom, height: height * zoom }, WIDEST);
}

/** A still JPEG on white: sites that show previews take no SVG, and put transparency on any colour. */
export function drawShareImage(picture: Sharp, size: Size, quality: number): Promise<Buffer> {
  return picture.resize(size).flatten({ background: "white" }).jpeg({ quality }).toBuffer();
}
