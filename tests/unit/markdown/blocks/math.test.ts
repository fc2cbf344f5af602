import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { publishMathAssets } from "../../../../gatsby-theme-md-blog/node/outputs/page-assets.js";
import { PublicFolder } from "../../../../gatsby-theme-md-blog/node/fs/public-folder.js";
import { listFiles, tempSite } from "../../../support/folders.js";
import { renderPost } from "./render-post.js";

test.each([
  ["$a_1 * b_2 * c$", ["a_1 * b_2 * c"]],
  ["the $n$th, ($x$)", ["n", "x"]],
  ["$`a^2`$", ["a^2"]],
  ["say $$a$$ here", ["a"]],
  ["It costs $5, and $x$ is less.", ["x"]],
  ["面积是$x^2$平方米", ["x^2"]],
])("inline: %s", async (body, formulas) => {
  const { texts, all, hasMath } = await renderPost(body);
  expect(texts("p .katex annotation")).toEqual(formulas);
  expect(all(".katex-display")).toEqual([]);
  expect(hasMath).toBe(true);
});

test.each([
  ["$$\na\n- b\n$$", "a\n- b"],
  ["$$a$$", "a"],
  ["$$ a $$  ", "a"],
  ["$$\\begin{aligned}\na &= b \\\\\n- c\n\\end{aligned}$$", "\\begin{aligned}\na &= b \\\\\n- c\n\\end{aligned}"],
  ["$$\na\n\nb $$", "a\n\nb"],
  ["$$\\$5 \\text{ if $x$}$$", "\\$5 \\text{ if $x$}"],
  ["So:\n$$\na\n$$", "a"],
  ["So:\n$$a$$", "a"],
  ["> $$\n> a\n> b\n> $$", "a\nb"],
  ["- item\n\n  $$a\n  b$$", "a\nb"],
  ["```math\na\n```", "a"],
  ['<div class="math math-display">a</div>', "a"],
])("display: %j", async (body, formula) => {
  const { texts, problems } = await renderPost(`${body}\n\n*After*`);
  expect(problems).toEqual([]);
  expect(texts(".katex-display[tabindex] annotation")).toEqual([formula]);
  expect(texts("em")).toEqual(["After"]);
});

test.each([
  "$5 and $10",
  "$5-$10, or US$5/US$6",
  "5$, or 10$",
  "$HOME/$USER",
  "a $ b $ c",
  "$$ is the PID",
  "$$$ for food, $$$ for a bed",
])("text: %s", async (body) => {
  const { html, hasMath } = await renderPost(`${body}\n\n- next`);
  expect(html).toBe(`<p>${body}</p>\n<ul>\n<li>next</li>\n</ul>`);
  expect(hasMath).toBe(false);
});

test("Markdown between prices is still parsed", async () => {
  expect((await renderPost("$5 for **one**, `$x` or *two* for $9")).html).toBe(
    "<p>$5 for <strong>one</strong>, <code>$x</code> or <em>two</em> for $9</p>",
  );
});

test("math: false leaves dollar signs and math blocks alone", async () => {
  const { texts } = await renderPost("$x$\n\n```math\ny\n```", { options: { markdown: { math: false } } });
  expect(texts("p, code")).toEqual(["$x$", "y"]);
});

test("bad maths is shown as code, with a warning at its line", async () => {
  const { texts, problems, lineOf } = await renderPost("Fine.\n\nNot $\\nope <b>$.\n\n$$\n\\frac{\n$$");
  expect(texts("code")).toEqual(["$\\nope <b>$", "\\frac{"]);
  expect(problems).toMatchObject([
    { severity: "warning", kind: "bad-math", line: lineOf(3), message: expect.stringContaining("\\nope") },
    { kind: "bad-math", line: lineOf(5) },
  ]);
});

test("a macro lasts to the end of its post", async () => {
  expect((await renderPost("$\\gdef\\mine{x}$ $\\mine$")).problems).toEqual([]);
  expect((await renderPost("$\\mine$")).problems).toHaveLength(1);
});

test.each([
  ["*", "munder"],
  [" *", "munder"],
  ["", "msub"],
])("\\DeclareMathOperator%s defines its operator, and no other", async (star, limits) => {
  const { texts, problems } = await renderPost(
    `$$\\DeclareMathOperator${star}{\\argmax}{best}$$\n\n$a * b$\n\n$$\\argmax_x$$`,
  );
  expect(problems).toEqual([]);
  expect(texts("semantics > mrow")).toEqual(["a∗b", expect.stringMatching(/^best\W*x$/)]);
  expect(texts(limits)).toHaveLength(1);
});

test.each(["\\href{https://github.com/a%20b}{x}", "\\url{https://github.com/a%20b}"])("%s is a link", async (tex) => {
  const { all, problems } = await renderPost(`$${tex}$ $y \\label{y}$`);
  expect(all(".katex a").map(({ properties }) => properties.href)).toEqual(["https://github.com/a%20b"]);
  expect([problems, all(".md-blog-link-icon")]).toEqual([[], []]);
});

test.each([
  "\\href{javascript:alert(1)}{x}",
  "\\href{other.md}{x}",
  "\\includegraphics{a.png}",
  "\\htmlClass{a}{x}",
  "\\htmlId{a}{x}",
  "\\htmlStyle{color:red}{x}",
  "\\htmlData{a=b}{x}",
])("%s is shown as code, with a warning that names the command", async (tex) => {
  const { texts, problems } = await renderPost(`$${tex}$`);
  expect(texts("code")).toEqual([`$${tex}$`]);
  expect(problems).toMatchObject([{ kind: "bad-math", message: expect.stringContaining(tex.split("{")[0]) }]);
});

test.each(["split", "align*", "gather"])("%s is drawn in an inline formula", async (name) => {
  const { all, problems } = await renderPost(`So $\\begin{${name}}a \\\\ b\\end{${name}}$ holds.`);
  expect([problems, all("mtr").length]).toEqual([[], 2]);
});

test("the stylesheet is published with exactly the fonts that it names", async () => {
  const settings = tempSite({}, {}, { pathPrefix: "/blog", assetPrefix: "https://cdn.example" });
  const output = new PublicFolder(settings.root);
  const url = await publishMathAssets(output, settings);
  expect(url).toMatch(/^https:\/\/cdn\.example\/blog\/static\/katex-[\d.]+\/katex\.css$/);

  const file = output.fileOf(url.replace(settings.assetPrefix, ""));
  const named = [...fs.readFileSync(file, "utf8").matchAll(/url\(([^)]+)\)/g)].map(([, font]) => font);
  expect(named).toContain("fonts/KaTeX_Main-Regular.woff2");
  expect(listFiles(path.dirname(file))).toEqual([...named, "katex.css"].sort());
  expect(named.filter((font) => !font.endsWith(".woff2"))).toEqual([]);
});
