import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import sharp from "sharp";
import { beforeAll, beforeEach, expect, test, vi } from "vitest";
import { moveJobsToBackground } from "../../gatsby-theme-md-blog/dist/gatsby/internals/image-worker.js";
import { tempFolder } from "../support/folders.js";

const worker = createRequire(import.meta.url)("gatsby-plugin-sharp/gatsby-worker.js");
const runHere = vi.spyOn(worker, "IMAGE_PROCESSING");
const create = { width: 60, height: 40, channels: 3, background: "#4a7ab5" } as const;
let root: string;

/** Runs a job as Gatsby does, and gives the file that it made. */
async function resize(input: string, width: number) {
  const outputDir = fs.mkdtempSync(path.join(root, "out"));
  const operations = [{ outputPath: "a.webp", args: { width, toFormat: "webp", quality: 75 } }];
  const args = { operations, pluginOptions: { failOn: "warning", stripMetadata: true } };
  await worker.IMAGE_PROCESSING({ inputPaths: [{ path: path.join(root, input) }], outputDir, args });
  return fs.readFileSync(path.join(outputDir, "a.webp"));
}

beforeAll(async () => {
  const picture = await sharp({ create }).png().toBuffer();
  root = tempFolder({ "ours/a.png": picture, "theirs/a.png": picture, "ours/broken.png": "no picture" });
  moveJobsToBackground(path.join(root, "ours"));
});
beforeEach(() => void runHere.mockClear());

test("the theme's jobs are done elsewhere, with the bytes that the site's own get here", async () => {
  const ours = await Promise.all([10, 20, 30].map((width) => resize("ours/a.png", width)));
  expect(runHere).not.toHaveBeenCalled();
  expect(ours).toEqual(await Promise.all([10, 20, 30].map((width) => resize("theirs/a.png", width))));
  expect(runHere).toHaveBeenCalledTimes(3);
});

test("a job that cannot be done fails with the plugin's own error", async () => {
  await expect(resize("ours/broken.png", 10)).rejects.toThrow(/Processing .*broken\.png failed/);
});

test("a job is still done when its process dies", async () => {
  const folder = path.join(root, "theirs");
  moveJobsToBackground(folder);
  vi.stubEnv("NODE_OPTIONS", "--require ./no-such-file.cjs");
  const made = await resize("theirs/a.png", 15).finally(vi.unstubAllEnvs);
  expect((await sharp(made).metadata()).width).toBe(15);
  expect(runHere).toHaveBeenCalledOnce();
});
