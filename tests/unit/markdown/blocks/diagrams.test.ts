import { describe, expect, test } from "vitest";
import { excerptOf } from "../../../../gatsby-theme-md-blog/node/markdown/text/excerpt.js";
import { feedHtml } from "../../../../gatsby-theme-md-blog/node/outputs/feeds/feed-html.js";
import { searchDocument } from "../../../../gatsby-theme-md-blog/node/outputs/search/search-document.js";
import { checkBlog } from "../../../../gatsby-theme-md-blog/node/pipeline/check-blog.js";
import { tempSite } from "../../../support/folders.js";
import { renderPost } from "./render-post.js";

const fenced = (source: string, info = "") => `\`\`\`mermaid${info}\n${source}\n\`\`\`\n`;
const FLOW = fenced("flowchart LR\n  %% an aside\n  A[Draft] --> B[Live]");

test.each([
  "flowchart LR\n A[草稿] --> B",
  "sequenceDiagram\n A->>B: 草稿",
  "classDiagram\n A <|-- B : 草稿",
  "stateDiagram-v2\n [*] --> 草稿",
  "erDiagram\n A ||--o{ B : 草稿",
  "gantt\n 草稿 :2026-01-05, 5d",
  'pie\n "草稿" : 5',
  'gitGraph\n commit id: "草稿"',
  "mindmap\n 草稿\n  A",
])("%j is drawn, with a name", async (source) => {
  const { texts, all, problems } = await renderPost(fenced(source));
  expect(texts("figure.md-blog-diagram > svg[role=img] text").join()).toContain("草稿");
  expect(all("svg")[0].properties.ariaLabel).toMatch(/^Diagram: .*草稿/);
  expect(problems).toEqual([]);
});

test("a title is its caption, and two that are the same share no id", async () => {
  const titled = fenced("flowchart LR\n accTitle: Steps\n A --> B", ' title="The way"');
  const { all, texts } = await renderPost(titled + titled);
  const ids = all("[id]").map(({ properties }) => properties.id);
  expect(new Set(ids).size).toBe(4);
  expect(texts("svg[aria-labelledby] > title, figcaption")).toEqual(["Steps", "The way", "Steps", "The way"]);
});

test("labels stay text, and what Mermaid leaves out is a hint", async () => {
  const { all, texts, problems } = await renderPost(fenced('flowchart LR\n A["<img src=x> & co"]'));
  expect([all("img"), texts("text")]).toEqual([[], ["<img src=x> & co"]]);
  expect(problems).toMatchObject([{ severity: "hint", kind: "diagram-differs" }]);
});

test("one that cannot be drawn is code, with a warning at the line of the fault", async () => {
  const { texts, problems, lineOf } = await renderPost(`Text\n\n${fenced("flowchart LR\n A --> B\n A --> [")}`);
  expect(texts(".md-blog-code code")[0]).toContain("A --> [");
  expect(problems).toMatchObject([{ severity: "warning", kind: "bad-diagram", line: lineOf(6) }]);
});

test("the switch and a user's Mermaid plugin leave it as code", async () => {
  const rehypeMermaid = () => () => undefined;
  for (const markdown of [{ diagrams: false }, { rehypePlugins: [rehypeMermaid] }])
    expect((await renderPost(FLOW, { options: { markdown } })).all("code.language-mermaid")).toHaveLength(1);
});

test("check knows the warnings of a build, and the ids of equations", async () => {
  const body = `${fenced("nonsense")}\n$\\nope$ $\\ref{b}$ [a](#a) \\(x^2\\)\n\n$$x \\label{a}$$\n\n:::note`;
  const settings = tempSite({ "content/posts/2026-01-01-a.md": `# A\n\n${body}` });
  const { problems } = await checkBlog(settings, { now: new Date("2026-02-01"), concerns: () => true });
  expect(problems.map(({ kind, line }) => `${line} ${kind}`)).toEqual([
    "4 bad-diagram",
    "7 bracket-math",
    "7 bad-math",
    "7 unknown-label",
    "11 unclosed-container",
  ]);
});

describe("away from the page", () => {
  const body = `${FLOW}\n> [!faq]- Who\n> The butler\n\n:::tabs\n== One\nFirst\n== Two\nSecond\n:::\n\nProse.`;

  test("a feed has a diagram's source and a link to it, an open fold and every tab", async () => {
    const html = feedHtml((await renderPost(body)).html, "https://example.com/a/", tempSite({}));
    expect(html).toMatch(/<code[^>]*>flowchart LR\n {2}A\[Draft].*<a href="https:\/\/example.com\/a\/#diagram-/);
    expect(html).toMatch(/<details[^>]* open.*<strong>One<.*First.*<strong>Two<.*Second/s);
    expect(html).not.toMatch(/<svg|<md-blog|aside/);
  });

  test("search has a diagram's labels", async () => {
    const page = await searchDocument({ title: "", summary: "", terms: "" }, (await renderPost(body)).html);
    expect(page).toContain("<p>Draft, Live</p>");
  });

  test("an excerpt has none of them", async () => {
    const { html, opening } = await renderPost(body);
    expect([opening, excerptOf(html, { format: "HTML" })]).toEqual(["Prose.", "<p>Prose.</p>"]);
  });
});
