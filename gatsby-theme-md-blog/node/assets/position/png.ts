import { deflateSync, gzipSync, inflateSync } from "node:zlib";
import { erasePosition } from "./metadata.js";

const LARGEST_TEXT = 32 * 2 ** 20;

function chunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  // gzip ends with the same checksum, and `zlib.crc32` needs Node 20.15.
  const zipped = gzipSync(bytes.subarray(4, -4));
  bytes.writeUInt32BE(zipped.readUInt32LE(zipped.length - 8), bytes.length - 4);
  return bytes;
}

/** ImageMagick keeps EXIF and XMP as hexadecimal text, below a name and a length. */
function eraseInHex(text: Buffer): boolean {
  const [head] = /^\s*\S+\s+\d+\s/.exec(text.toString("latin1", 0, 100)) ?? [];
  if (!head) return false;
  const lines = text.toString("latin1", head.length);
  const profile = Buffer.from(lines.replace(/\s/g, ""), "hex");
  if (!erasePosition(profile)) return false;
  const digits = profile.toString("hex");
  let next = 0;
  text.write(
    lines.replace(/\S/g, (digit) => digits[next++] ?? digit),
    head.length,
    "latin1",
  );
  return true;
}

function inflated(data: Buffer): Buffer {
  try {
    return inflateSync(data, { maxOutputLength: LARGEST_TEXT });
  } catch {
    return Buffer.alloc(0); // No reader can get at it either.
  }
}

/** What takes the place of a chunk of text, if that holds a position. */
function cleanText(type: string, data: Buffer): Buffer | undefined {
  const keyEnd = data.indexOf(0);
  const key = data.toString("latin1", 0, keyEnd);
  if (/^exif:GPS(Dest)?(Latitude|Longitude|Altitude)/i.test(key)) return Buffer.alloc(0);
  const isZipped = type === "zTXt" || (type === "iTXt" && data[keyEnd + 1] === 1);
  const start = type === "iTXt" ? data.indexOf(0, data.indexOf(0, keyEnd + 3) + 1) + 1 : keyEnd + (isZipped ? 2 : 1);
  const text = isZipped ? inflated(data.subarray(start)) : data.subarray(start);
  const found = key.startsWith("Raw profile type") ? eraseInHex(text) : erasePosition(text);
  return found ? chunk(type, Buffer.concat([data.subarray(0, start), isZipped ? deflateSync(text) : text])) : undefined;
}

function cleanChunk(type: string, data: Buffer): Buffer | undefined {
  if (/^(tEXt|zTXt|iTXt)$/.test(type)) return cleanText(type, data);
  return /^exif$/i.test(type) && erasePosition(data) ? chunk(type, data) : undefined;
}

/** A PNG without its position, if it has one. Its chunks have checksums, and may be compressed. */
export function cleanPng(bytes: Buffer): Buffer | undefined {
  const parts: Buffer[] = [];
  let copiedUpTo = 0;
  for (let at = 8, end; at + 12 <= bytes.length; at = end) {
    end = at + 12 + bytes.readUInt32BE(at);
    const clean = cleanChunk(bytes.toString("latin1", at + 4, at + 8), bytes.subarray(at + 8, end - 4));
    if (!clean) continue;
    parts.push(bytes.subarray(copiedUpTo, at), clean);
    copiedUpTo = end;
  }
  return parts.length ? Buffer.concat([...parts, bytes.subarray(copiedUpTo)]) : undefined;
}
