import { loadSharp } from "../../../gatsby-theme-md-blog/node/assets/images/sharp.js";

export const sharp = await loadSharp();

export function picture(
  format: "jpeg" | "png" | "webp" | "gif" | "tiff",
  width = 40,
  height = 30,
  background = "teal",
) {
  return sharp({ create: { width, height, channels: 3, background } })
    .toFormat(format)
    .toBuffer();
}

/** A photo whose pixels lie on their side, so that it is shown `height` wide. */
export async function sidewaysPhoto(width: number, height: number) {
  return sharp(await picture("png", width, height))
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toBuffer();
}

/** A file with a sound header, and half of its pixels. */
export async function truncated(format: "jpeg" | "png") {
  const noise = { type: "gaussian", mean: 128, sigma: 40 } as const;
  const whole = await sharp({ create: { width: 400, height: 300, channels: 3, background: "grey", noise } })
    .toFormat(format)
    .toBuffer();
  return whole.subarray(0, whole.length / 2);
}

export async function animation(format: "gif" | "webp") {
  const frames = await Promise.all(["red", "blue"].map((colour) => picture("png", 40, 30, colour)));
  return sharp(frames, { join: { animated: true } })
    .toFormat(format)
    .toBuffer();
}

export const drawing = (size = 'width="120" height="60"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${size}><circle cx="20" cy="20" r="20"/></svg>`;
