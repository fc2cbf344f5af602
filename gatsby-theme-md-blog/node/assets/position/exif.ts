// EXIF is a small TIFF file, whatever holds it. Looking for TIFF's header, not walking each container, also finds that
// of a thumbnail, of a JPEG's extra pictures and of a HEIC item. Nothing is erased but a GPS directory with coordinates.

const HEADERS = ["II*\0", "MM\0*", "II+\0\x08\0", "MM\0+\0\x08", "IIRO", "IIU\0"];
const GPS_DIRECTORY = 0x8825;
/** The EXIF directory, and a TIFF's further pictures. */
const INNER_DIRECTORIES = [0x8769, 0x014a];
/** Latitude and longitude, of the camera and of its subject. */
const COORDINATES = [0x02, 0x04, 0x14, 0x16];
/** The bytes of one value, by the number of its type. */
const TYPE_SIZES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
const MOST_ENTRIES = 1000;
const LONGEST_GPS_VALUE = 1024;

interface Field {
  at: number;
  tag: number;
  /** Where its value lies, and in how many bytes. */
  valueAt: number;
  size: number;
}

/** @returns whether there was a position. */
function eraseInTiff(tiff: Buffer): boolean {
  const isLittle = tiff[0] === 0x49;
  const read = (at: number, size: number): number => {
    if (at + size > tiff.length) return 0;
    if (size === 8) return Number(isLittle ? tiff.readBigUInt64LE(at) : tiff.readBigUInt64BE(at));
    return isLittle ? tiff.readUIntLE(at, size) : tiff.readUIntBE(at, size);
  };
  // BigTIFF has wider numbers.
  const [word, countSize] = read(2, 2) === 43 ? [8, 8] : [4, 2];
  const fieldSize = 4 + 2 * word;
  const endOf = (directory: number, count: number): number => directory + countSize + count * fieldSize;

  function fieldsAt(directory: number): Field[] {
    const count = directory < 8 ? 0 : read(directory, countSize);
    if (count > MOST_ENTRIES || endOf(directory, count) > tiff.length) return [];
    return Array.from({ length: count }, (_, index) => {
      const at = endOf(directory, index);
      const size = (TYPE_SIZES[read(at + 2, 2)] ?? 0) * read(at + 4, word);
      return { at, tag: read(at, 2), size, valueAt: size > word ? read(at + 4 + word, word) : at + 4 + word };
    });
  }

  function eraseGps(directory: number): boolean {
    const fields = fieldsAt(directory);
    if (!fields.some(({ tag, size }) => COORDINATES.includes(tag) && size > 0)) return false;
    for (const { valueAt, size } of fields) {
      if (size <= LONGEST_GPS_VALUE && valueAt >= 8 && valueAt + size <= tiff.length)
        tiff.fill(0, valueAt, valueAt + size);
    }
    tiff.fill(0, directory, endOf(directory, fields.length));
    return true;
  }

  function dropField(directory: number, count: number, { at }: Field): void {
    const end = Math.min(endOf(directory, count) + word, tiff.length);
    tiff.copyWithin(at, at + fieldSize, end).fill(0, end - fieldSize, end);
    if (isLittle) tiff.writeUInt16LE(count - 1, directory);
    else tiff.writeUInt16BE(count - 1, directory + countSize - 2);
  }

  let found = false;
  const directories = new Set([read(word, word)]);
  for (const directory of directories) {
    const fields = fieldsAt(directory);
    if (fields.length) directories.add(read(endOf(directory, fields.length), word));
    const pointers = fields.filter(({ size }) => size === 4 || size === word);
    for (const { tag, valueAt, size } of pointers)
      if (INNER_DIRECTORIES.includes(tag)) directories.add(read(valueAt, size));
    const gps = pointers.find(({ tag }) => tag === GPS_DIRECTORY);
    if (!gps || !eraseGps(read(gps.valueAt, gps.size))) continue;
    dropField(directory, fields.length, gps);
    found = true;
  }
  return found;
}

/** In a JPEG, where the segment ends, so that a damaged offset cannot reach the pixels. */
function endOfExif(bytes: Buffer, start: number): number {
  const isSegment = start >= 10 && bytes.readUInt16BE(start - 10) === 0xffe1;
  return isSegment ? start - 8 + bytes.readUInt16BE(start - 8) : bytes.length;
}

/** Erases the GPS directory of each EXIF block, and moves no other byte of the file. Says whether there was one. */
export function eraseExifPosition(bytes: Buffer): boolean {
  let found = false;
  for (const header of HEADERS) {
    for (let at = bytes.indexOf(header); at >= 0; at = bytes.indexOf(header, at + 1)) {
      found = eraseInTiff(bytes.subarray(at, endOfExif(bytes, at))) || found;
    }
  }
  return found;
}
