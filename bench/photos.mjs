import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { addPhoto, CAMERA, loadSharp, postFile } from "./blog.mjs";
import { photoName, usualShape, writePost } from "./post.mjs";
import { timeBuild } from "./programs.mjs";
import { times } from "./random.mjs";
import { figure, median, printTable, progress, ratio, seconds } from "./report.mjs";
import { createSite, removeBuild } from "./sites.mjs";

const PHOTOS_A_POST = 5;
/** The theme's default. */
const QUALITY = 75;

/** Writes the posts for that many photos, and gives the files of those that it puts in. */
async function writePosts(root, photos, withPhotos) {
  fs.rmSync(path.join(root, "content"), { recursive: true, force: true });
  const files = [];
  for (let index = 0; index * PHOTOS_A_POST < photos; index++) {
    const count = withPhotos ? Math.min(PHOTOS_A_POST, photos - index * PHOTOS_A_POST) : 0;
    const file = postFile(root, index);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, writePost(index, { ...usualShape(index), photos: count }));
    for (let number = 0; number < count; number++) {
      await addPhoto(root, index, number, CAMERA);
      files.push(path.join(path.dirname(file), photoName(number)));
    }
  }
  return files;
}

/** The format and width of each file that the build made of a photo. Every photo must have them all. */
async function variantsMade(root, photos) {
  const folder = path.join(root, "public", "static");
  const names = fs.readdirSync(folder, { recursive: true }).filter((name) => /photo-\d+\.\w+$/.test(name));
  const variants = new Map();
  for (const name of names) {
    const { format, width } = await loadSharp()(fs.readFileSync(path.join(folder, name))).metadata();
    variants.set(`${format} ${width}`, { format, width });
  }
  if (!names.length || names.length !== photos * variants.size) throw new Error(`${folder} lacks some photos`);
  return [...variants.values()];
}

/** The seconds that sharp needs for the same files, from one decode of each photo and on every core. */
async function timeSharp(root, files, variants) {
  const sharp = loadSharp();
  sharp.cache(false);
  const widest = Math.max(...variants.map(({ width }) => width));
  const waiting = [...files.entries()];
  async function work() {
    for (let next; (next = waiting.pop());) {
      const [number, file] = next;
      const { data, info } = await sharp(file).rotate().resize(widest).raw().toBuffer({ resolveWithObject: true });
      for (const { format, width } of variants) {
        const picture = sharp(data, { raw: info }).resize(width);
        const target = path.join(root, "public", `sharp-${number}-${width}.${format}`);
        await picture.toFormat(format, { quality: QUALITY, progressive: true }).toFile(target);
      }
    }
  }
  const start = performance.now();
  await Promise.all(times(os.availableParallelism(), work));
  return (performance.now() - start) / 1000;
}

async function runOnce(site, root, photos) {
  const build = async () => (await timeBuild(site, root)).seconds;
  await writePosts(root, photos, false);
  removeBuild(root);
  const plain = await build();

  const files = await writePosts(root, photos, true);
  removeBuild(root);
  const cold = await build();

  // As `gatsby clean` does, which leaves the image cache.
  for (const name of [".cache", "public"]) fs.rmSync(path.join(root, name), { recursive: true });
  const cleaned = await build();
  return { plain, cold, cleaned, sharp: await timeSharp(root, files, await variantsMade(root, photos)) };
}

export async function benchPhotos({ sites, photos, runs }) {
  const theme = sites.find(({ name }) => name === "theme");
  if (!theme) return;
  const root = await createSite(theme, 0);
  const results = [];
  for (let run = 1; run <= runs; run++) {
    results.push(await runOnce(theme, root, photos));
    const figures = Object.entries(results.at(-1)).map(([name, value]) => `${name} ${seconds(value)}`);
    progress(`${photos} photos, run ${run}: ${figures.join(", ")}`);
  }
  const middle = (key) => median(results.map((result) => result[key]));
  const row = (title, key) => {
    const added = middle(key) - middle("plain");
    return [title, seconds(middle(key)), seconds(added), ratio(added, middle("sharp"))];
  };
  printTable(
    `A blog of ${figure(photos)} photos`,
    ["build", "time", "photos add", "to sharp alone"],
    [
      ["with no photos", seconds(middle("plain")), "", ""],
      row("cold", "cold"),
      row("after `gatsby clean`", "cleaned"),
      ["sharp alone", seconds(middle("sharp")), "", ""],
    ],
  );
}
