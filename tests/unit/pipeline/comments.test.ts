import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { excerptOf } from "../../../gatsby-theme-md-blog/node/markdown/text/excerpt.js";
import { writeOutputs } from "../../../gatsby-theme-md-blog/node/outputs/write-outputs.js";
import { tempSite } from "../../support/folders.js";
import { runOn } from "../../support/pipeline.js";

const mermaid = (source: string) => `\`\`\`mermaid\n${source}\n\`\`\``;

/** Builds a post and another that embeds it. `elsewhere` is all that is made of the post outside its own page. */
async function publish(extension: string, body: string, options = {}) {
  const files = {
    [`content/posts/note.${extension}`]: `---\ndate: 2020-01-01\n---\n${body}\n\nPlain words.\n`,
    "content/posts/host.md": "---\ndate: 2020-01-02\n---\n![[note]]\n",
  };
  const config = { siteMetadata: { siteUrl: "https://example.org" } };
  const settings = tempSite(files, { socialCards: false, search: false, markdown: { mdx: true }, ...options }, config);
  const { run, entries } = await runOn(settings);
  await writeOutputs(run.outputs, { plan: run.blog.plan, entries, pages: [] });
  const named = (name: string) => entries.find(({ entry }) => entry.file.includes(`${path.sep}${name}.`));
  const [own, host] = [await named("note").html(), await named("host").html()];
  const feeds = ["rss.xml", "atom.xml", "feed.json"].map((name) =>
    fs.readFileSync(path.join(settings.root, "public", name), "utf8"),
  );
  for (const text of [host, ...feeds]) expect(text).toContain("Plain words.");
  const excerpts = (["PLAIN", "HTML", "MARKDOWN"] as const).map((format) => excerptOf(own, { format }));
  const fields = JSON.stringify(named("note"), (key, value) =>
    key === "body" && typeof value === "string" ? "" : value,
  );
  // Search reads the text of the page.
  const text = own.replace(/<!--[^]*?-->/g, "");
  return { feeds, elsewhere: [host, ...feeds, ...excerpts, fields, text].join("\n") };
}

const ANYWHERE = [
  "<!-- secret -->",
  "a <!-- secret --> b",
  "<!--\nsecret\n\n<b>secret</b> #secret\n-->",
  "# Title <!-- secret -->",
  "a\n\n## Part <!-- secret -->",
  "<div>\n<!-- secret -->\n</div>",
  "<template><!-- secret --></template>",
  "| a |\n| - |\n| b <!-- secret --> |",
  "a[^1]\n\n[^1]: b <!-- secret -->",
  "> [!note] Title <!-- secret -->\n> a",
  "::: note Title <!-- secret -->\na\n:::",
  "![a <!-- secret -->](https://example.org/a.png)",
  "[a <!-- secret -->](https://example.org/)",
  "a $x % secret$ b",
  "a\n\n## Part $x % secret$",
  "$$\nx \\\\% secret\ny\n$$",
  "```math\nx % secret\n```",
  "$$\n\\nope % secret\n$$",
  "$$\nx \\label{a} % secret \\label{secret}\n$$",
  mermaid("flowchart LR\n  %% secret\n  A --> B\n%% secret"),
  mermaid("---\n# secret\ntitle: A\n---\nstateDiagram-v2\n  A --> B %% secret"),
  mermaid("nonsense\n  %% secret"),
];
const IN_MDX = [
  "{/* secret */}",
  "a {/* secret */} b",
  "# Title {/* secret */}",
  "a\n\n## Part {/* secret */}",
  "![a {/* secret */}](https://example.org/a.png)",
];

test.each([...ANYWHERE.map((body) => ["md", body]), ...[...ANYWHERE, ...IN_MDX].map((body) => ["mdx", body])])(
  "in .%s, the comment of %j stays in its own page",
  async (extension, body) => {
    const { elsewhere } = await publish(extension, body, { remoteFiles: false });
    expect(elsewhere.match(/.{0,60}secret.{0,20}/)?.[0]).toBeUndefined();
  },
  30_000,
);

test.each([
  ["<!-- a > b #secret -->", { dialect: "obsidian" }],
  ["a\n\n<!-- b CUT secret -->", { markdown: { excerptSeparator: "CUT" } }],
])("the comment of %j stays there with %j", async (body, options) => {
  expect((await publish("md", body, options)).elsewhere).not.toContain("secret");
});

test.each([
  ["`<!-- shown -->`", "!-- shown --"],
  ["$5\\% + y$", "5\\% + y"],
  ["$\\verb|%| + y$", "\\verb|%| + y"],
  [mermaid("sequenceDiagram\n  A->>B: 5 %% of it"), "5 %% of it"],
  [mermaid('%%{init: {"theme": "dark"}}%%\nflowchart LR\n  A --> B'), "}}%%"],
])("%j holds no comment", async (body, kept) => {
  expect((await publish("md", body)).feeds[0]).toContain(kept);
});
