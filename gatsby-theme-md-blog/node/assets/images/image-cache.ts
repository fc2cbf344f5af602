import { createHash } from "node:crypto";
import fs from "node:fs/promises";
import path from "node:path";
import pLimit from "p-limit";
import { digest, digestWithCode } from "../../fs/digest.js";
import type { Settings, SitePlugin } from "../../options/settings.js";
import { describeError, type Report } from "../../problems/problem.js";
import { loadSharp } from "./sharp.js";

/** Raise this number when the theme would make other bytes, or find other facts, from the same file. */
const CACHE_VERSION = 1;
const MONTH_MS = 31 * 24 * 60 * 60 * 1000;
/** The folder is the user's choice, so nothing in it is removed but files that are named like this. */
const OWN_FILE = /^[\da-f]{40}\.md-blog(\.[\da-f-]{36})?$/;
const CHECKSUM_LENGTH = 40;

const fewAtOnce = pLimit(8);

/**
 * Finished images, and what decoding found, cached where `gatsby clean` does not reach. An entry is one file: a
 * checksum, then the bytes. One that is missing or damaged is simply made again.
 */
export class ImageCache {
  readonly #folder: string;
  readonly #encoder: string;
  #failure: unknown;

  constructor(folder: string, encoder: string) {
    this.#folder = folder;
    this.#encoder = encoder;
  }

  read(key: string): Promise<Buffer | undefined> {
    return fewAtOnce(async () => {
      const entry = await fs.readFile(this.#fileOf(key)).catch(() => undefined);
      if (!entry) return undefined;
      const bytes = entry.subarray(CHECKSUM_LENGTH);
      if (entry.toString("latin1", 0, CHECKSUM_LENGTH) !== checksum(key, bytes)) return undefined;
      await this.markUsed(key);
      return bytes;
    });
  }

  write(key: string, content: Buffer | string): Promise<void> {
    return fewAtOnce(async () => {
      const file = this.#fileOf(key);
      // Two builds may share the folder, and either may be killed.
      const temp = `${file}.${crypto.randomUUID()}`;
      try {
        await fs.mkdir(this.#folder, { recursive: true });
        await fs.writeFile(temp, [checksum(key, content), content]);
        await fs.rename(temp, file);
      } catch (error) {
        this.#failure ??= error;
        await fs.rm(temp, { force: true }).catch(() => undefined);
      }
    });
  }

  async readJson<Value>(key: string): Promise<Value | undefined> {
    const bytes = await this.read(key);
    return bytes && (JSON.parse(String(bytes)) as Value);
  }

  /** Spares an entry from pruning for another month. False if there is none. */
  markUsed(key: string): Promise<boolean> {
    const now = new Date();
    return fs.utimes(this.#fileOf(key), now, now).then(
      () => true,
      () => false,
    );
  }

  /** Removes what no build has used for a month, and tells of anything that could not be cached. */
  async close(report: Report): Promise<void> {
    const names = await fs.readdir(this.#folder).catch(() => []);
    const prune = async (file: string): Promise<void> => {
      if ((await fs.stat(file)).mtimeMs < Date.now() - MONTH_MS) await fs.rm(file);
    };
    await Promise.allSettled(
      names.filter((name) => OWN_FILE.test(name)).map((name) => prune(path.join(this.#folder, name))),
    );
    if (!this.#failure) return;
    report({
      severity: "hint",
      kind: "image-cache",
      message: `images cannot be cached for the next build: ${describeError(this.#failure)}`,
      fix: "Set images.cachePath to a folder that can be written, or to false.",
    });
  }

  #fileOf(key: string): string {
    return path.join(this.#folder, `${digest([this.#encoder, key])}.md-blog`);
  }
}

function checksum(key: string, content: Buffer | string): string {
  return createHash("sha1").update(key).update(content).digest("hex");
}

/** The image cache, unless it is turned off. Another sharp, or other options for its plugin, get other entries. */
export async function openImageCache(
  { root, images }: Settings,
  plugins: SitePlugin[],
): Promise<ImageCache | undefined> {
  if (images.cachePath === false) return undefined;
  const { versions } = await loadSharp();
  const instances = plugins
    .filter(({ name }) => name === "gatsby-plugin-sharp")
    .map(({ version, pluginOptions }) => [version, pluginOptions]);
  const encoder = digestWithCode([CACHE_VERSION, versions, instances, process.env.GATSBY_JPEG_ENCODER]);
  return new ImageCache(path.resolve(root, images.cachePath), encoder);
}
