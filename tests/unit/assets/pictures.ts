import { crc32, deflateSync } from "node:zlib";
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

/** A sound PNG of one bit a pixel, which is quick to make at any size. */
export function blankPng(width: number, height: number) {
  const number = (value: number) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  const chunk = (name: string, data: Buffer) => {
    const body = Buffer.concat([Buffer.from(name), data]);
    return Buffer.concat([number(data.length), body, number(crc32(body))]);
  };
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", Buffer.concat([number(width), number(height), Buffer.from([1, 0, 0, 0, 0])])),
    chunk("IDAT", deflateSync(Buffer.alloc((Math.ceil(width / 8) + 1) * height))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}
