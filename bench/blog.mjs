import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { hasPhoto, photoName, slugOf, writePost } from "./post.mjs";
import { seeded, times } from "./random.mjs";
import { packageFile, workspace } from "./workspace.mjs";

const FOR_THE_WEB = { width: 1600, height: 1067, quality: 85 };
export const CAMERA = { width: 4000, height: 2667, quality: 92 };

export const loadSharp = () => createRequire(packageFile("gatsby-plugin-sharp"))("sharp");

export const postFile = (root, index, format = "md") =>
  path.join(root, "content", "posts", slugOf(index), `index.${format}`);

export const hasComponent = (index) => index % 10 === 5;

const counter = (index) => `import * as React from "react";

export default function Counter({ children }) {
  const [count, setCount] = React.useState(${index});
  return <aside>{children}<button onClick={() => setCount(count + 1)}>{\`Counted \${count}\`}</button></aside>;
}
`;

/** Puts a post's last paragraph in a component of its own. */
function addComponent(file, index) {
  const blocks = fs.readFileSync(file, "utf8").trimEnd().split("\n\n");
  blocks.splice(1, 0, 'import Counter from "./counter";');
  blocks.push("<Counter>", blocks.pop(), "</Counter>\n");
  fs.writeFileSync(file, blocks.join("\n\n"));
  fs.writeFileSync(path.join(path.dirname(file), "counter.jsx"), counter(index));
}

/** Broad shapes under finer detail, which costs an encoder about what a photograph does. */
async function drawPhoto(seed, file, size) {
  const sharp = loadSharp();
  const random = seeded(`photo ${seed}`);
  const noise = (width, height, channels) => {
    const pixels = Buffer.from(times(width * height * channels, () => random.below(256)));
    return sharp(pixels, { raw: { width, height, channels } }).resize(size.width, size.height, { fit: "fill" });
  };
  const detail = await noise(size.width / 4, Math.round(size.height / 4), 1)
    .linear(0.4, 77)
    .png({ compressionLevel: 0 })
    .toBuffer();
  const photo = noise(12, 8, 3).composite([{ input: detail, blend: "soft-light" }]);
  fs.writeFileSync(file, await photo.jpeg({ quality: size.quality }).toBuffer());
}

/** Puts a photo beside a post. Each is drawn once, and kept for later runs. */
export async function addPhoto(root, index, number, size = FOR_THE_WEB) {
  const kept = path.join(workspace, "photos", `${index}-${number}-${size.width}.jpg`);
  fs.mkdirSync(path.dirname(kept), { recursive: true });
  if (!fs.existsSync(kept)) await drawPhoto(`${index}-${number}`, kept, size);
  fs.copyFileSync(kept, path.join(path.dirname(postFile(root, index)), photoName(number)));
}

export async function writeBlog(root, size, format) {
  for (let index = 0; index < size; index++) {
    const file = postFile(root, index, format);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, writePost(index));
    if (format === "mdx" && hasComponent(index)) addComponent(file, index);
    if (hasPhoto(index)) await addPhoto(root, index, 0);
  }
}

let edits = 0;

/** Saves a post with a new last sentence, and gives a word that only this version has. */
export function editPost(root, index, text = writePost(index), format = "md") {
  const word = `edit${++edits}x`;
  fs.writeFileSync(postFile(root, index, format), `${text}\nThis is ${word}.\n`);
  return word;
}

/** A post from the middle of the blog, with code and no photo where the blog is large enough. */
export function typicalPost(size) {
  return Math.min(Math.floor(size / 40) * 20 + 2, size - 1);
}
