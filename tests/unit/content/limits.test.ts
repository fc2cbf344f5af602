import { remark } from "remark";
import { expect, test } from "vitest";
import { checkMemory } from "../../../gatsby-theme-md-blog/node/content/prose/check-memory.js";
import { post, readOne } from "./support.js";

const bomb = ["a0: &a0 [x, x]", ...Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)].join(
  "\n",
);
const stairs = (count: number, line: string) =>
  Array.from({ length: count }, (_, depth) => "  ".repeat(depth) + line).join("\n");

test.each([
  ["a large file", "word ".repeat(1_100_000), "5 MB"],
  ["large front matter", post(`a: ${"x".repeat(270_000)}`), "256 KB"],
  ["deep YAML", post(stairs(66, "a:")), "64 levels"],
  ["very deep YAML", post(`a: ${"[".repeat(20_000)}${"]".repeat(20_000)}`), "64 levels"],
  ["deep TOML", `+++\na = ${"[".repeat(70)}${"]".repeat(70)}\n+++`, "64 levels"],
  ["very deep TOML", `+++\na = ${"[".repeat(20_000)}${"]".repeat(20_000)}\n+++`, "64 levels"],
  ["an anchor that holds itself", post("a: &a [*a]"), "64 levels"],
  ["an alias bomb", post(bomb), "aliases"],
  ["deep quotes", `${">".repeat(101)} a`, "100 levels"],
  ["deep lists on one line", `${"- ".repeat(50_000)}a`, "100 levels"],
  ["deep lists", stairs(101, "- a"), "100 levels"],
  ["deep images", `${"![".repeat(101)}a${"](x)".repeat(101)}`, "100 levels"],
  ["deep emphasis", `${"*a _a ".repeat(51)}b${" a_ a*".repeat(51)}`, "100 levels"],
  ["deep emphasis in one run", `${"*".repeat(500)}a${"*".repeat(500)}`, "100 levels"],
  ["deep HTML", "<div>\n".repeat(501), "500 levels"],
  ["endless sections", "<article>\n<p>a</p>\n".repeat(5001), "500 levels"],
  ["a table that no heap holds", `a|b\n-|-\n${`${"a|".repeat(1000)}\n`.repeat(2400)}`, "Node's heap"],
  ["endless openings", "[a](b".repeat(100_000), "5000 links"],
  ["an endless paragraph", "*a* ".repeat(50_001), "100000 lines and marks"],
  ["an endless word", "a.".repeat(500_000), "20000 characters"],
])("%s is an error that names the limit", async (_, content, limit) => {
  const { entries, problems } = await readOne(content);
  expect(entries).toEqual([]);
  expect(problems).toMatchObject([{ severity: "error", kind: "over-limit", message: expect.stringContaining(limit) }]);
});

test.each([
  ["quotes at the limit", `${">".repeat(100)} a`],
  ["front matter at the limit", post(stairs(64, "a:"))],
  ["anything in code", `\`\`\`\n${">".repeat(500)}${"[".repeat(500)}${"]".repeat(500)}${"a".repeat(30_000)}\n\`\`\``],
  ["long rules", `${"- ".repeat(200)}\n\n${"*".repeat(500)}\n\n${"* ".repeat(200)}`],
  ["brackets that never close", "[0m ".repeat(500)],
  ["a paragraph of links", "[a](b) ".repeat(20_000)],
  ["a long list of links", "- [a](b) *c*\n".repeat(12_000)],
  ["a long table", "| [a](b) | *c* |\n".repeat(12_000)],
  ["a long HTML table", `<table>${"<tr><td>a</td></tr>".repeat(12_000)}</table>`],
  ["many closed sections", "<article>a</article>\n".repeat(6000)],
  ["an embedded image", `![a](data:image/png;base64,${"A".repeat(100_000)})`],
  ["template tags that never close", "{% highlight js %} {{< {% {{ {: [caption ]\n\n".repeat(5000)],
])("%s is within the limits", async (_, content) => {
  const { entries, problems } = await readOne(content);
  expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(entries).toHaveLength(1);
});

test("the error gives the line", async () => {
  expect((await readOne(post("title: A", `Text.\n\n${">".repeat(101)}`))).problems[0]!.line).toBe(6);
});

test("remark itself has no limit on depth", () => {
  expect(() => remark().processSync(`${">".repeat(3000)} a`)).toThrow("call stack");
});

const GB = 1024 ** 3;
const table = (rows: number) => `a | b | c | d | e\n-|-|-|-|-\n${"| one | two | three | four | five |\n".repeat(rows)}`;

test.each([
  ["a table", table(32_000)],
  ["a table in a quote", table(32_000).replace(/^/gm, "> ")],
  ["a list", "- a\n".repeat(80_000)],
  ["paragraphs", "a\n\n".repeat(200_000)],
  ["links", `${"[a](b) ".repeat(100)}\n\n`.repeat(1500)],
])("%s too large for the heap is refused, and fits a larger one", (_, text) => {
  expect(() => checkMemory(text, GB, 0)).toThrow("over the limit of Node's heap, 1024 MB");
  expect(() => checkMemory(text, 2 * GB, 0)).not.toThrow();
});

test.each([
  ["code", `\`\`\`\n${table(32_000)}\`\`\``],
  ["HTML", `<table>\n${"<tr><td>a | b</td><td>c</td></tr>\n".repeat(32_000)}</table>`],
])("a long table in %s needs little memory", (_, text) => {
  expect(() => checkMemory(text, GB / 8, 0)).not.toThrow();
});
