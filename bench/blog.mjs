import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { hasPhoto, photoName, slugOf, writePost } from "./post.mjs";
import { seeded, times } from "./random.mjs";
import { packageFile, workspace } from "./workspace.mjs";

const [WIDTH, HEIGHT] = [1600, 1067];

export const postFile = (root, index) => path.join(root, "content", "posts", slugOf(index), "index.md");

/** Broad shapes under finer detail, which costs an encoder about what a photograph does. */
async function drawPhoto(seed, file) {
  const sharp = createRequire(packageFile("gatsby-plugin-sharp"))("sharp");
  const random = seeded(`photo ${seed}`);
  const noise = (width, height, channels) => {
    const pixels = Buffer.from(times(width * height * channels, () => random.below(256)));
    return sharp(pixels, { raw: { width, height, channels } }).resize(WIDTH, HEIGHT, { fit: "fill" });
  };
  const detail = await noise(400, 267, 1).linear(0.4, 77).png({ compressionLevel: 0 }).toBuffer();
  const photo = noise(12, 8, 3).composite([{ input: detail, blend: "soft-light" }]);
  fs.writeFileSync(file, await photo.jpeg({ quality: 85 }).toBuffer());
}

/** Puts a photo beside a post. Each is drawn once, and kept for later runs. */
export async function addPhoto(root, index, number) {
  const kept = path.join(workspace, "photos", `${index}-${number}.jpg`);
  fs.mkdirSync(path.dirname(kept), { recursive: true });
  if (!fs.existsSync(kept)) await drawPhoto(`${index}-${number}`, kept);
  fs.copyFileSync(kept, path.join(path.dirname(postFile(root, index)), photoName(number)));
}

export async function writeBlog(root, size) {
  for (let index = 0; index < size; index++) {
    const file = postFile(root, index);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, writePost(index));
    if (hasPhoto(index)) await addPhoto(root, index, 0);
  }
}

let edits = 0;

/** Saves a post with a new last sentence, and gives a word that only this version has. */
export function editPost(root, index, text = writePost(index)) {
  const word = `edit${++edits}x`;
  fs.writeFileSync(postFile(root, index), `${text}\nThis is ${word}.\n`);
  return word;
}

/** A post from the middle of the blog, with code and no photo where the blog is large enough. */
export function typicalPost(size) {
  return Math.min(Math.floor(size / 40) * 20 + 2, size - 1);
}
