import fs from "node:fs";
import path from "node:path";
import { inTurn } from "./develop.mjs";
import { figure, median, printTable, ratio } from "./report.mjs";
import { workspace } from "./workspace.mjs";

const repeated =
  (piece, head = "") =>
  (count) => [head + piece.repeat(count)];
const chain = (count) => Array.from({ length: count }, (_, at) => (at ? `Text.\n\n![[post-${at - 1}]]` : "Text."));

/** The smaller count of each, and the bodies of a blog that has that many. */
const STRUCTURES = {
  "items of a list": [500, repeated("- a\n")],
  "nested lists": [500, repeated("- a\n  - b\n")],
  "nested quotes": [500, repeated("> > a\n\n")],
  "rows of a table": [500, repeated("| one | two | three |\n", "| a | b | c |\n| - | - | - |\n")],
  "posts that each embed the next": [10, chain],
};

/** Loaded late, because the theme is compiled first. */
const theme = (file) => import(`../gatsby-theme-md-blog/dist/${file}.js`);

const nodeOf = ({ file }) => ({ id: file, internal: { type: "MarkdownRemark", contentDigest: "" } });

/** The CPU time, in ms, to take a blog from its files to HTML, with no Gatsby and no cache. */
async function timeBlog(bodies) {
  const { memoryStore } = await theme("fs/store");
  const { connectRemarkPlugins } = await theme("gatsby/internals/remark-plugins");
  const { resolveSettings } = await theme("options/settings");
  const { buildBlog } = await theme("pipeline/build-blog");

  const root = path.join(workspace, "structures");
  fs.rmSync(root, { recursive: true, force: true });
  const settings = resolveSettings({}, { root });
  fs.mkdirSync(settings.contentPath, { recursive: true });
  for (const [at, body] of bodies.entries()) {
    fs.writeFileSync(path.join(settings.contentPath, `post-${at}.md`), `---\ntitle: A\ndate: 2020-01-01\n---\n${body}`);
  }
  const reporter = { ...console, createProgress: () => ({ start() {}, tick() {}, setStatus() {}, end() {} }) };
  const gatsby = { cache: memoryStore(), reporter, getNode() {}, getNodesByType: () => [], getCache: memoryStore };
  const tools = {
    connectRemarkPlugins: (user, nodeOf) => connectRemarkPlugins(gatsby, user, nodeOf),
    forgetJobsReading() {},
    moveJobsToBackground() {},
  };

  const before = process.cpuUsage();
  const context = { settings, isDeveloping: false, sitePlugins: [] };
  const { entries } = await buildBlog(context, gatsby, tools, async () => nodeOf);
  const { user, system } = process.cpuUsage(before);
  if (entries.length !== bodies.length) throw new Error("a post of the benchmark was refused");
  return (user + system) / 1000;
}

/** Times lists, quotes, tables and chains of embeds, at one and ten times the size. */
export async function benchStructures({ runs }) {
  // Each blog adds a listener for the end of the process.
  process.setMaxListeners(0);
  const rows = [];
  for (const [name, [count, bodiesOf]] of Object.entries(STRUCTURES)) {
    const measure = async (count) => median(await inTurn(runs, () => timeBlog(bodiesOf(count))));
    // So that neither size pays for code that is not yet optimised.
    await measure(count);
    const [small, large] = [await measure(count), await measure(count * 10)];
    rows.push([name, figure(count), figure(small, " ms"), figure(large, " ms"), ratio(large, small)]);
  }
  printTable("Structures that grow, in CPU time", ["of", "count", "time", "10x the count", "ratio"], rows);
}
