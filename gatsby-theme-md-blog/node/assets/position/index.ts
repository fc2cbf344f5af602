import fs, { type FileHandle } from "node:fs/promises";
import pLimit from "p-limit";
import { stampOf } from "../../fs/file-hash.js";
import type { PublicFolder } from "../../fs/public-folder.js";
import { remember, type Store } from "../../fs/store.js";
import { erasePosition } from "./metadata.js";
import { cleanPng } from "./png.js";

// A camera notes where it stood, which is often the writer's home. No copy that the theme publishes says so.

/** Bytes to write over a file's own. With no `start`, they are the whole file. */
interface Patch {
  start?: number;
  bytes: Buffer;
}

// By their first bytes, since an extension may lie: JPEG, PNG, TIFF and camera raw, WebP, GIF, Photoshop, JPEG XL.
const PICTURE = /^(\xff\xd8\xff|\x89PNG|II[*+RU]|MM\0[*+]|RIFF.{4}WEBP|GIF8|8BPS|FUJIFILM|.{4}JXL )/s;
/** MP4, QuickTime, HEIC and AVIF. */
const BOXES = /^.{4}(ftyp|moov|mdat|wide)/s;
const EMBEDDED_PICTURE = /(?<=data:image\/[\w+-]{1,20};base64,)[\w+/=\s]*(?:&#1[03];[\w+/=\s]*)*/g;
/** Node reads no more into one buffer. */
const LARGEST_READ = 2 ** 31 - 1;

const fewAtOnce = pLimit(4);

function cleanPicture(bytes: Buffer): Buffer | undefined {
  if (bytes.toString("latin1", 0, 4) === "\x89PNG") return cleanPng(bytes);
  return erasePosition(bytes) ? bytes : undefined;
}

/** An SVG may have XMP of its own, and whole photos inside it. */
function cleanXml(bytes: Buffer): Buffer | undefined {
  let found = erasePosition(bytes);
  const text = bytes.toString("latin1").replace(EMBEDDED_PICTURE, (encoded) => {
    const clean = cleanPicture(Buffer.from(encoded.replace(/&#1[03];/g, ""), "base64"));
    found ||= Boolean(clean);
    return clean?.toString("base64") ?? encoded;
  });
  return found ? Buffer.from(text, "latin1") : undefined;
}

async function readPart(handle: FileHandle, start: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, start);
  return buffer.subarray(0, bytesRead);
}

/** A film's frames may be gigabytes, and are not read. A still picture keeps its EXIF among its pixels, in `mdat`. */
async function patchBoxes(handle: FileHandle): Promise<Patch[]> {
  const { size: fileSize } = await handle.stat();
  const patches: Patch[] = [];
  let isStill = false;
  for (let start = 0, size; start + 16 <= fileSize; start += size) {
    const head = await readPart(handle, start, 16);
    const type = head.toString("latin1", 4, 8);
    const written = head.readUInt32BE(0) === 1 ? Number(head.readBigUInt64BE(8)) : head.readUInt32BE(0);
    size = written < 8 ? fileSize - start : Math.min(written, fileSize - start);
    isStill ||= type === "meta" || (type === "ftyp" && /^(avi[fs]|hei|m[is]f1)/.test(head.toString("latin1", 8)));
    if (type === "mdat" && !isStill) continue;
    const bytes = await readPart(handle, start, Math.min(size, LARGEST_READ));
    if (erasePosition(bytes)) patches.push({ start, bytes });
  }
  return patches;
}

async function findPatches(file: string): Promise<Patch[]> {
  const handle = await fs.open(file);
  try {
    const head = (await readPart(handle, 0, 16)).toString("latin1");
    const clean = PICTURE.test(head) ? cleanPicture : /\.(svg|xmp)$/i.test(file) && cleanXml;
    if (!clean) return BOXES.test(head) ? await patchBoxes(handle) : [];
    const bytes = clean(await handle.readFile());
    return bytes ? [{ bytes }] : [];
  } finally {
    await handle.close();
  }
}

/** Whether a file says where it was made. It is read again only when it has changed. */
export async function hasPosition(file: string, store: Store): Promise<boolean> {
  const stamp = stampOf(await fs.stat(file));
  return remember(store, `position ${file}`, stamp, async () => (await fewAtOnce(findPatches, file)).length > 0);
}

/** The `bytes` of a file, less its position. They may be changed in place. */
export async function withoutPosition(file: string, bytes: Buffer): Promise<Buffer> {
  for (const { start, bytes: patch } of await fewAtOnce(findPatches, file)) {
    if (start === undefined) return patch;
    patch.copy(bytes, start);
  }
  return bytes;
}

/** Copies a file byte for byte, but for its position. Nothing is encoded again. */
export function copyWithoutPosition(source: string, target: string): Promise<void> {
  return fewAtOnce(async () => {
    const patches = await findPatches(source);
    const whole = patches.find(({ start }) => start === undefined);
    if (whole) return fs.writeFile(target, whole.bytes);
    await fs.copyFile(source, target, fs.constants.COPYFILE_FICLONE);
    if (!patches.length) return;
    // The copy of a read-only file is read-only.
    await fs.chmod(target, 0o644);
    const handle = await fs.open(target, "r+");
    try {
      for (const { start, bytes } of patches) await handle.write(bytes, 0, bytes.length, start);
    } finally {
      await handle.close();
    }
  });
}

/** Puts a copy of one of the user's files into `public`. */
export async function publishCopy(output: PublicFolder, sitePath: string, source: string): Promise<void> {
  const temp = output.newTemp();
  await copyWithoutPosition(source, temp);
  output.move(sitePath, temp);
}
