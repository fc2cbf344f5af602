import { eraseExifPosition } from "./exif.js";

// Each eraser overwrites in place, so that every offset in the file stays true, and says whether it found a position.

const XMP_NAME = "[\\w.-]{1,40}:(?:GPS\\w*|Latitude|Longt?itude)";
const XMP_PROPERTY = new RegExp(
  `(?<=\\s)${XMP_NAME}\\s*=\\s*(?:"[^"\\0]*"|'[^'\\0]*')|<(${XMP_NAME})(?:\\s[^<>]*)?(?<!/)>[^\\0]{0,2000}?</\\1\\s*>`,
  "gi",
);

function eraseXmpPosition(bytes: Buffer): boolean {
  const start = bytes.indexOf("<rdf:");
  if (start < 0) return false;
  const text = bytes.toString("latin1", start, Math.max(bytes.lastIndexOf("</rdf:"), start));
  const properties = [...text.matchAll(XMP_PROPERTY)];
  if (!properties.some(([property]) => /^[^=>]*(latitude|longt?itude|coordinates)/i.test(property))) return false;
  for (const { 0: property, index } of properties) bytes.fill(" ", start + index, start + index + property.length);
  return true;
}

const ISO_6709 = /^[+-]\d{1,6}(\.\d+)?[+-]\d{1,7}(\.\d+)?[^\0/]{0,40}\/?/;

/** The boxes in which MP4 and QuickTime keep a place, by how each begins after its size. */
const LOCATION_BOXES = [
  { opening: "\xa9xyz", textAt: 8 },
  { opening: "data\0\0\0\x01", textAt: 12, isValue: true },
  { opening: "loci\0\0\0\0" },
];
const LONGEST_BOX = 1024;

function eraseVideoPosition(bytes: Buffer): boolean {
  let found = false;
  for (const { opening, textAt, isValue } of LOCATION_BOXES) {
    for (let at = bytes.indexOf(opening, 4, "latin1"); at >= 0; at = bytes.indexOf(opening, at + 1, "latin1")) {
      const size = bytes.readUInt32BE(at - 4);
      const box = bytes.subarray(at, at - 4 + size);
      if (size < 16 || size > LONGEST_BOX || (textAt && !ISO_6709.test(box.toString("latin1", textAt)))) continue;
      // A value must stay where its list expects it. Players skip a `free` box.
      if (isValue) box.fill(" ", textAt);
      else box.fill(0).write("free");
      found = true;
    }
  }
  return found;
}

/** Tries every eraser on any picture or film, since a phone's JPEG may end with a film, and a film may hold EXIF. */
export function erasePosition(bytes: Buffer): boolean {
  return [eraseExifPosition(bytes), eraseXmpPosition(bytes), eraseVideoPosition(bytes)].includes(true);
}
