import fs from "node:fs";
import path from "node:path";
import { crc32, deflateSync, inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { createCopier } from "../../../gatsby-theme-md-blog/node/assets/linked-files.js";
import { PublicFolder } from "../../../gatsby-theme-md-blog/node/fs/public-folder.js";
import { memoryStore } from "../../../gatsby-theme-md-blog/node/fs/store.js";
import { tempSite } from "../../support/folders.js";
import { sharp } from "./pictures.js";

const XMP = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description xmlns:exif="http://ns.adobe.com/exif/1.0/" exif:GPSLatitude="51,28.6N" exif:Flash="kept">
<exif:GPSLongitude>3,17.9W</exif:GPSLongitude></rdf:Description></rdf:RDF></x:xmpmeta>`;
const GPS = { GPSLatitudeRef: "N", GPSLatitude: "51/1 28/1 1234567/100000", GPSMapDatum: "home-datum" };
// eslint-disable-next-line no-control-regex -- the seconds of the latitude, in either byte order
const SECRETS = /51,28|3,17|home-datum|\x87\xd6\x12\0|\0\x12\xd6\x87|\+51\.47/;

const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, "latin1")));
const uint32 = (value: number) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
const box = (type: string, ...parts) => bytesOf(uint32(8 + bytesOf(...parts).length), type, ...parts);
const plain = () =>
  sharp({ create: { width: 16, height: 8, channels: 3, noise: { type: "gaussian", mean: 99, sigma: 30 } } });
const photo = (format) =>
  plain()
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD0: { Artist: "kept" }, IFD3: GPS })
    .withXmp(XMP)
    .toFormat(format)
    .toBuffer();

async function publish(name: string, bytes: Buffer) {
  const settings = tempSite({ [name]: bytes });
  const store = memoryStore();
  const run = async () => {
    const output = new PublicFolder(settings.root);
    const copy = createCopier({ settings, store, output, index: { files: new Map() }, report: () => {} } as never);
    return output.fileOf(await copy(path.join(settings.root, name)));
  };
  const file = await run();
  expect(fs.readFileSync(path.join(settings.root, name))).toEqual(bytes);
  return { file, run, copy: fs.readFileSync(file) };
}

async function factsOf(bytes: Buffer) {
  const { exif, xmp, orientation } = await sharp(bytes).metadata();
  return {
    orientation,
    text: bytesOf(exif ?? "", xmp ?? "").toString("latin1"),
    pixels: await sharp(bytes).raw().toBuffer(),
  };
}

test.each(["jpeg", "png", "webp", "avif", "tiff"])("a %s loses its position, and nothing else", async (format) => {
  const original = await photo(format);
  const { copy } = await publish(`a.${format}`, original);
  const [before, after] = [await factsOf(original), await factsOf(copy)];
  expect(before.text).toMatch(SECRETS);
  expect(after.text + copy.toString("latin1")).not.toMatch(SECRETS);
  expect(after).toEqual({ ...before, text: expect.stringContaining('Flash="kept"') });
});

test("so do the pictures inside a JPEG or an SVG, and a TIFF's own directory", async () => {
  const jpeg = await photo("jpeg");
  const tiff = (await sharp(jpeg).metadata()).exif!.subarray(6);
  for (const original of [bytesOf(await plain().jpeg().toBuffer(), jpeg), tiff]) {
    const { copy } = await publish("a.bin", original);
    expect(original.toString("latin1")).toMatch(/home-datum/);
    expect(copy.toString("latin1")).not.toMatch(SECRETS);
    expect(copy.toString("latin1")).toContain("kept");
    expect(copy).toHaveLength(original.length);
  }
  const svg = (inner: Buffer) =>
    bytesOf(`<svg><image href="data:image/jpeg;base64,${inner.toString("base64")}"/></svg>`);
  expect((await publish("a.svg", svg(jpeg))).copy).toEqual(svg((await publish("a.jpg", jpeg)).copy));
});

test("so does the EXIF that ImageMagick writes into a PNG as text", async () => {
  const exif = (await sharp(await photo("jpeg")).metadata()).exif!;
  const data = bytesOf(
    "zTXt",
    "Raw profile type exif\0\0",
    deflateSync(`\nexif\n${exif.length}\n${exif.toString("hex")}\n`),
  );
  const png = await plain().png().toBuffer();
  const { copy } = await publish(
    "a.png",
    bytesOf(png.subarray(0, 33), uint32(data.length - 4), data, uint32(crc32(data)), png.subarray(33)),
  );
  const end = 41 + copy.readUInt32BE(33);
  const profile = Buffer.from(inflateSync(copy.subarray(64, end)).toString().split("\n")[3], "hex").toString("latin1");
  expect(profile).toContain("kept");
  expect(profile).not.toMatch(SECRETS);
  expect(copy.readUInt32BE(end)).toBe(crc32(copy.subarray(37, end)));
});

test("a film loses its location, and keeps its frames where they were", async () => {
  const start = bytesOf(box("ftyp", "qt  \0\0\0\0"), box("mdat", "frames and frames"));
  const place = "+51.4700-003.1700/";
  const list = box("meta", box("ilst", box("\0\0\0\x01", box("data", "\0\0\0\x01\0\0\0\0", place))));
  const notes = box("udta", box("\xa9xyz", "\0\x12\x15\xc7", place), box("loci", "\0\0\0\0\0\0home-datum\0"));
  const original = bytesOf(start, box("moov", notes, list));
  const { copy } = await publish("a.mov", original);
  expect(copy.toString("latin1")).not.toMatch(SECRETS);
  expect([copy.length, copy.subarray(0, start.length)]).toEqual([original.length, start]);
});

test("a file with no position keeps its bytes", async () => {
  for (const format of ["jpeg", "png", "webp", "avif"] as const) {
    const original = await plain()
      .withExif({ IFD0: { Artist: "kept" } })
      .toFormat(format)
      .toBuffer();
    expect((await publish(`a.${format}`, original)).copy).toEqual(original);
  }
  expect((await publish("a.txt", bytesOf(XMP))).copy.toString()).toBe(XMP);
});

test("a warm build replaces a copy that has a position, and leaves a clean one", async () => {
  const original = await photo("jpeg");
  const { file, copy, run } = await publish("a.jpg", original);
  const { ino } = fs.statSync(file);
  expect(fs.statSync(await run()).ino).toBe(ino);
  fs.writeFileSync(file, original);
  expect(fs.readFileSync(await run())).toEqual(copy);
});

test.each(["jpeg", "png", "avif"])("a %s that is cut short anywhere is still copied", async (format) => {
  const original = await photo(format);
  for (let length = 1; length < original.length; length += 97) {
    expect((await publish("a.bin", original.subarray(0, length))).copy.length).toBeGreaterThan(0);
  }
});
