import fs from "node:fs";
import path from "node:path";
import { inTurn } from "./develop.mjs";
import { figure, median, printTable, ratio } from "./report.mjs";
import { workspace } from "./workspace.mjs";

const COUNT = 1000;
const PIECES = {
  links: "[a](/b/) ",
  "bare links": "https://example.org/a ",
  brackets: "[a] ",
  "open brackets": "[a ",
  emphasis: "*a* ",
  "unpaired stars": "_a* ",
  strikethrough: "~~a~~ ",
  formulas: "$a$ ",
  prices: "$5 ",
  quotes: '"a" ',
  "open comments": "<!-- a ",
  "Chinese lines": "小岛**「北」**口\n",
};

/** Loaded late, because the theme is compiled first. */
const theme = (file) => import(`../gatsby-theme-md-blog/dist/${file}.js`);

const nodeOf = ({ file }) => ({ id: file, internal: { type: "MarkdownRemark", contentDigest: "" } });

function report({ severity, message }) {
  if (severity === "error") throw new Error(message);
}

/** Gives a function that takes a body from its file to HTML, with no Gatsby. */
async function createBuilder(root) {
  const { resolveSettings } = await theme("options/settings");
  const { readContent } = await theme("content/read-content");
  const { connectRemarkPlugins } = await theme("gatsby/internals/remark-plugins");
  const { stringsFor } = await theme("locales/strings");
  const { collectReferences } = await theme("markdown/collect-references");
  const { createRenderer } = await theme("markdown/render");
  const { loadUserPlugins } = await theme("markdown/user-plugins/load");

  const settings = resolveSettings({ markdown: { smartPunctuation: true } }, { root });
  const plugins = await loadUserPlugins(settings);
  const gatsby = { getNode() {}, getNodesByType: () => [], reporter: console };
  const render = createRenderer(plugins, undefined, connectRemarkPlugins(gatsby, plugins, nodeOf));
  const host = { resolve: () => ({ type: "untouched" }), report };
  fs.mkdirSync(settings.contentPath, { recursive: true });
  return async (body) => {
    fs.writeFileSync(path.join(settings.contentPath, "post.md"), `---\ntitle: A\ndate: 2020-01-01\n---\n${body}`);
    const { entries, problems } = await readContent(settings, { now: new Date(), showUnpublished: false });
    const [entry] = entries;
    if (!entry) throw new Error(problems[0].message);
    const tree = plugins.parse(entry.body, entry);
    collectReferences(entry, settings, () => tree);
    await render({ entry, settings, strings: stringsFor("en", settings), host }, () => tree);
  };
}

/** Times one paragraph of thousands of marks, at one and ten times the size. */
export async function benchParagraphs({ runs }, pieces = PIECES, count = COUNT) {
  const build = await createBuilder(path.join(workspace, "paragraphs"));
  const cpuTime = async (body) => {
    const before = process.cpuUsage();
    await build(body);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  };
  const rows = [];
  for (const [name, piece] of Object.entries(pieces)) {
    const measure = async (count) => median(await inTurn(runs, () => cpuTime(`Text ${piece.repeat(count)}`)));
    // So that neither size pays for code that is not yet optimised.
    await measure(count);
    const [small, large] = [await measure(count), await measure(count * 10)];
    rows.push([name, figure(small, " ms"), figure(large, " ms"), ratio(large, small)]);
  }
  printTable("One paragraph, in CPU time", ["of", figure(count), figure(count * 10), "ratio"], rows);
}
