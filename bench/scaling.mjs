import fs from "node:fs";
import path from "node:path";
import { addPhoto, typicalPost } from "./blog.mjs";
import { inTurn, withOpenPost } from "./develop.mjs";
import { usualShape, writePost } from "./post.mjs";
import { figure, median, printTable, progress, ratio, seconds } from "./report.mjs";
import { createSite } from "./sites.mjs";
import { benchStructures } from "./structures.mjs";

/** Few enough that the one post is what is measured. */
const BLOG_SIZE = 20;

const USUAL = { ...usualShape(0), photos: 1 };
const tenTimes = (...keys) => ({ ...USUAL, ...Object.fromEntries(keys.map((key) => [key, USUAL[key] * 10])) });
const SHAPES = {
  usual: USUAL,
  "10x as long": tenTimes("words", "headings", "links", "codeBlocks"),
  "10x the images": tenTimes("photos"),
  "10x the links": tenTimes("links"),
  "10x the tags": tenTimes("tags"),
};

/** Times one post in several shapes. It is saved under the development server, where nothing else is rendered. */
export async function benchScaling({ sites, runs }) {
  const theme = sites.find(({ name }) => name === "theme");
  if (!theme) return;
  await benchStructures({ runs });
  const root = await createSite(theme, BLOG_SIZE);
  const index = typicalPost(BLOG_SIZE);
  await inTurn(SHAPES["10x the images"].photos, (number) => addPhoto(root, index, number));
  const timeFile = path.join(root, "..", "render-time.txt");
  const site = { ...theme, env: { BENCH_RENDER_TIME_FILE: timeFile } };

  const results = await withOpenPost(site, root, index, async (save) => {
    const measure = async (shape, seed) => {
      fs.rmSync(timeFile, { force: true });
      const shown = await save(writePost(index, shape, seed));
      return { shown, rendered: Number(fs.readFileSync(timeFile, "utf8")) };
    };
    // So that no shape pays for loading a grammar, or for code that is not yet optimised.
    await measure(SHAPES["10x as long"], "warm-up");
    const byShape = [];
    for (const [name, shape] of Object.entries(SHAPES)) {
      const saves = await inTurn(runs, (run) => measure(shape, `${name} ${run}`));
      const [rendered, shown] = ["rendered", "shown"].map((key) => median(saves.map((it) => it[key])));
      progress(`one post, ${name}: ${figure(rendered, " ms")}`);
      byShape.push({ name, rendered, shown });
    }
    return byShape;
  });

  const [usual] = results;
  const rows = results.map(({ name, rendered, shown }) => [
    name,
    figure(rendered, " ms"),
    ratio(rendered, usual.rendered),
    seconds(shown),
    ratio(shown, usual.shown),
  ]);
  printTable("One post that grows", ["post", "render", "ratio", "save to screen", "ratio"], rows);
}
