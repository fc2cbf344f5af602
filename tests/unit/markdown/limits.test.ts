import { expect, test } from "vitest";
import { checkBlog } from "../../../gatsby-theme-md-blog/node/pipeline/check-blog.js";
import { tempSite } from "../../support/folders.js";
import { renderMarkdown } from "../../support/markdown.js";

const post = (body: string) => `---\ntitle: A\ndate: 2020-01-01\n---\n${body}`;
const fence = (language: string, code: string) => `\`\`\`${language}\n${code}\n\`\`\``;
const nested = (open: string, close: string, depth: number) => `${open.repeat(depth)}a\n${close.repeat(depth)}`;

/** Posts that each embed the next, each in a folder of its own with a file. */
const chain = (length: number) =>
  Object.fromEntries(
    Array.from({ length }, (_, at) => [
      [`content/posts/${at}/n${at}.md`, post(`[file](f${at}.txt)\n\n${at + 1 < length ? `![[n${at + 1}]]` : ""}`)],
      [`content/posts/${at}/f${at}.txt`, "text"],
    ]).flat(),
  );

async function problemsOf(files: Record<string, string>) {
  const { problems } = await checkBlog(tempSite(files), { now: new Date(), concerns: () => true });
  return problems
    .filter(({ severity }) => severity !== "hint")
    .map(({ severity, line, message }) => `${severity} ${line}: ${message}`);
}
const problemsIn = (body: string) => problemsOf({ "content/posts/a.md": post(body) });

test.each([
  ["sections", (depth) => nested("<article>\n", "</article>\n", depth), 500, /^warning 505: .* 500 levels$/],
  ["custom elements", (depth) => nested("<x-a>\n", "</x-a>\n", depth), 500, /^warning 505: .* 500 levels$/],
  ["containers", (depth) => nested(":::note\n", ":::\n", depth), 50, /^warning 55: .* 50 levels$/],
  ["lists, quotes and headings", (n) => `${"> - a\n\n".repeat(999)}${"a\n=\n".repeat(n - 1998)}`, 2000, /over 2000/],
  ["a diagram", (n) => fence("mermaid", 'pie\n"a": 1\n%% '.padEnd(n - 1, "a")), 50_000, /^warning 6: .* of 50000$/],
])("%s: nothing at the limit, and a warning past it", async (_, body, limit, warning) => {
  expect(await problemsIn(body(limit))).toEqual([]);
  expect(await problemsIn(body(limit + 1))).toEqual([expect.stringMatching(warning)]);
});

test("HTML that fills the stack is an error that names the limit", async () => {
  expect(await problemsIn("<x-a>\n".repeat(8000))).toEqual([expect.stringMatching(/^error .* 500 levels$/)]);
});

test("a flowchart of too many edges is a warning", async () => {
  const chart = fence("mermaid", `flowchart LR\n${"a-->b\n".repeat(5001)}`);
  expect(await problemsIn(chart)).toEqual([expect.stringMatching(/^warning .*5000/)]);
});

test("only the post whose chain of embeds is over 20 deep gets a warning", async () => {
  expect(await problemsOf(chain(22))).toEqual(["warning 7: a chain of embeds is over 20 deep, which slows the build"]);
});

test("a long chain is embedded whole, with the files and sources of each post", async () => {
  const { html, problems } = await renderMarkdown("![[n0]]", { files: chain(25) });
  expect(problems.map(({ kind }) => kind)).toEqual(["embed-chain"]);
  expect(new Set(html.match(/"\/files\/f\d+\.txt"/g)).size).toBe(25);
  expect(new Set(html.match(/href="[^"]*\/n\d+\/"/g)).size).toBe(25);
});

test("embeds of over 500,000 characters are links", async () => {
  const files = { "content/posts/long.md": post("tea ".repeat(65_000)) };
  const { html, problems } = await renderMarkdown("![[long]]\n\n![[long]]", { files });
  expect(html.match(/"md-blog-included"/g)).toHaveLength(1);
  expect(problems).toMatchObject([{ kind: "embed-limit", line: 7 }]);
});

test.each([
  ["a line", `let a = "${"a".repeat(989)}"`, `let a = "${"a".repeat(990)}"`],
  ["a block", "let a", `let a = "${"a".repeat(490)}"\n`.repeat(400)],
])("%s of code that is too long is not highlighted", async (_, within, past) => {
  const isHighlighted = async (code: string) => /">let<\/span>/.test((await renderMarkdown(fence("js", code))).html);
  expect([await isHighlighted(within), await isHighlighted(past)]).toEqual([true, false]);
});
