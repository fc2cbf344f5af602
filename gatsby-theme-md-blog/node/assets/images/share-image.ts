import type { Sharp } from "sharp";
import type { ImageFacts, Size } from "./image-facts.js";
import { scaled } from "./variants.js";

const WIDEST = 1200;
const CARD = { width: WIDEST, height: 630 };

/** Whether an image, at 1200 pixels wide, could be too tall for X (4096) or too low for Facebook (200). */
export const isStrip = ({ width, height }: Size): boolean => height > width * 3 || width > height * 6;

export function shareSize({ format, width, height }: ImageFacts): Size {
  if (isStrip({ width, height })) return CARD;
  // A drawing loses nothing by being drawn larger.
  const zoom = format === "svg" ? WIDEST : 1;
  return scaled({ width: width * zoom, height: height * zoom }, WIDEST);
}

/** A still JPEG on white: sites that show previews take no SVG, and put transparency on any colour. */
export function drawShareImage(picture: Sharp, size: Size, quality: number): Promise<Buffer> {
  // Of a tall strip, such as a screenshot of a whole page, the top says most.
  return picture
    .resize({ ...size, position: "top" })
    .flatten({ background: "white" })
    .jpeg({ quality })
    .toBuffer();
}
