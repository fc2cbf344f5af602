import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { fileHash } from "../../../gatsby-theme-md-blog/node/fs/file-hash.js";
import { imageFacts, imageSize } from "../../../gatsby-theme-md-blog/node/assets/image-size.js";
import { memoryStore } from "../../../gatsby-theme-md-blog/node/fs/store.js";
import { tempFolder } from "../../support/folders.js";
import { animation, drawing, picture, sharp, sidewaysPhoto, truncated } from "./pictures.js";

const fileWith = (content: string | Uint8Array) => path.join(tempFolder({ "a.png": content }), "a.png");
const sizeOf = (content: string | Uint8Array) => imageSize(fileWith(content), { files: new Map() }, memoryStore());

function bitmap(width: number, height: number) {
  const bytes = Buffer.alloc(54 + width * height * 4);
  bytes.write("BM");
  bytes.writeInt32LE(width, 18);
  bytes.writeInt32LE(-height, 22);
  return bytes;
}

test.each([
  ["a JPEG, whatever its name", await picture("jpeg"), 40, 30],
  ["a photo with EXIF rotation", await sidewaysPhoto(40, 30), 30, 40],
  ["an animated GIF", await animation("gif"), 40, 30],
  ["an SVG", drawing(), 120, 60],
  ["an SVG with only a viewBox", drawing('viewBox="0 0 200 50"'), 200, 50],
  ["an SVG in points", drawing('width="300pt" height="150pt"'), 400, 200],
  ["an ICO, where 0 means 256", Buffer.from("0000010001002000".padEnd(64, "0"), "hex"), 32, 256],
  [
    "an AVIF",
    await sharp(await picture("png"))
      .avif({ effort: 0 })
      .toBuffer(),
    40,
    30,
  ],
  ["a BMP", bitmap(8, 4), 8, 4],
])("the size of %s", async (_, content, width, height) => {
  expect(await sizeOf(content)).toMatchObject({ width, height });
});

test.each(["", "not an image", "<svg", "version https://git-lfs.github.com/spec/v1\n"])("%j has none", async (text) => {
  expect(await sizeOf(text)).toBeUndefined();
});

test.each(["jpeg", "png"] as const)("a truncated %s has none, though its header gives one", async (format) => {
  const bytes = await truncated(format);
  expect(await sharp(bytes).metadata()).toMatchObject({ width: 400 });
  expect(await sizeOf(bytes)).toBeUndefined();
});

test("a JPEG with a flaw that browsers forgive has a size", async () => {
  const whole = await picture("jpeg");
  const at = whole.indexOf(Buffer.from([0xff, 0xda]));
  const flawed = Buffer.concat([whole.subarray(0, at), Buffer.from([1, 2, 3]), whole.subarray(at)]);
  expect(await imageFacts(fileWith(flawed), memoryStore())).toMatchObject({ width: 40, flawless: false });
});

test("a file that is replaced by one of the same size and date gets a new hash", async () => {
  const store = memoryStore();
  const file = fileWith("one");
  fs.utimesSync(file, 1, 1);
  const before = await fileHash(file, store);
  await new Promise((resolve) => setTimeout(resolve, 20));
  fs.writeFileSync(file, "two");
  fs.utimesSync(file, 1, 1);
  expect(await fileHash(file, store)).not.toBe(before);
});
