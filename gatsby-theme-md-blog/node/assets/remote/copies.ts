import fs from "node:fs";
import path from "node:path";
import { textHash } from "../../fs/file-hash.js";
import { extensionOf, isImageFile, stemOf } from "../../fs/file-kinds.js";
import { decodePath } from "../../urls/paths.js";
import { excessOfPixels, readImageFacts } from "../images/image-facts.js";
import type { Answer, Validators } from "./request.js";

/** A download, as it is cached between builds. */
export interface Copy extends Validators {
  file: string;
  holds: "image" | "broken image" | "html" | "other";
  /** Of an image that is only too large: by how much. */
  excess?: string;
}

type Fresh = Extract<Answer, { type: "fresh" }>;

const RECORD = ".copy.json";
const EXTENSIONS: Record<string, string> = {
  "application/pdf": "pdf",
  "application/json": "json",
  "text/plain": "txt",
};

const folderOf = (cacheFolder: string, url: URL): string => path.join(cacheFolder, textHash(url.href));

export function readCopy(cacheFolder: string, url: URL): Copy | undefined {
  const folder = folderOf(cacheFolder, url);
  try {
    const copy = JSON.parse(fs.readFileSync(path.join(folder, RECORD), "utf8")) as Copy;
    const file = path.join(folder, copy.file);
    return fs.existsSync(file) ? { ...copy, file } : undefined;
  } catch {
    return undefined; // Never downloaded, or the build was killed while it wrote.
  }
}

export function dropCopy(cacheFolder: string, url: URL): void {
  fs.rmSync(folderOf(cacheFolder, url), { recursive: true, force: true });
}

/** Tells a download's type by its bytes, since URLs often have no extension and servers often give the wrong type. */
async function identify(temp: string, name: string, { bytes, mediaType }: Fresh): Promise<[Copy["holds"], string]> {
  const isHtml = /^\s*<(!doctype html|html|head|body)\b/i.test(bytes.toString("utf8", 0, 256));
  const image = isHtml ? undefined : await readImageFacts(temp);
  if (image) return ["image", image.format];
  if (isHtml || mediaType === "text/html") return ["html", "html"];
  if (mediaType.startsWith("image/") || isImageFile(name)) return ["broken image", "bin"];
  return ["other", /^\w{1,8}$/.exec(extensionOf(name))?.[0] ?? EXTENSIONS[mediaType] ?? "bin"];
}

export async function keepCopy(cacheFolder: string, url: URL, answer: Fresh): Promise<Copy> {
  const folder = folderOf(cacheFolder, url);
  const temp = path.join(folder, ".part");
  fs.mkdirSync(folder, { recursive: true });
  await fs.promises.writeFile(temp, answer.bytes);
  const name = path.posix.basename(decodePath(url.pathname));
  const [holds, extension] = await identify(temp, name, answer);
  const excess = holds === "broken image" ? await excessOfPixels(temp) : undefined;
  const letters =
    stemOf(name)
      .match(/[\p{L}\p{N}_-]+/gu)
      ?.join("-") ?? "file";
  const copy = { file: `${[...letters].slice(0, 50).join("")}.${extension}`, holds, excess, ...answer.validators };
  fs.rmSync(path.join(folder, RECORD), { force: true });
  fs.renameSync(temp, path.join(folder, copy.file));
  fs.writeFileSync(path.join(folder, RECORD), JSON.stringify(copy));
  return { ...copy, file: path.join(folder, copy.file) };
}
