import fs from "node:fs";
import path from "node:path";
import { textHash } from "../fs/file-hash.js";
import { writeWhole } from "../fs/replace-file.js";

const PICTURE = /^data:image\/(png|jpe?g|gif|webp|avif|svg)(?:\+xml)?;base64,([^#]+)/i;

/** Writes the picture that a `data:` URL holds into the site's cache, and gives that file. */
export function saveDataUrl(url: string, root: string): string | undefined {
  const [, format, base64] = PICTURE.exec(url) ?? [];
  if (!format || !base64) return undefined;
  const file = path.join(root, ".cache", "md-blog-data-urls", textHash(base64), `image.${format.toLowerCase()}`);
  // Line breaks and `+` may be percent-encoded.
  const digits = base64.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  if (!fs.existsSync(file)) writeWhole(file, Buffer.from(digits, "base64"));
  return file;
}
