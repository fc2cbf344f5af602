import { describe, expect, test } from "vitest";
import { renderPost } from "./render-post.js";

describe("callouts", () => {
  test.each(["Note", "Tip", "Important", "Warning", "Caution"])("%s", async (label) => {
    const { texts, all } = await renderPost(`> [!${label.toUpperCase()}]\n> Mind *this*.\n>\n> And that.`);
    const callout = `div.md-blog-callout[data-kind=${label.toLowerCase()}][role=note]`;
    expect(texts(`${callout} > p`)).toEqual([label, "Mind this.", "And that."]);
    expect(all(".md-blog-callout-title > svg[aria-hidden=true] > path[d]")).toHaveLength(1);
  });

  test.each([
    ["> [!tip] Before *you* go\n> Pack.", ["Before you go", "Pack."]],
    ["> [!TIP]\n>\n> Pack.", ["Tip", "Pack."]],
    ["> [!TIP]  \n> Pack.", ["Tip", "Pack."]],
    ["> [!TIP]\n> **Pack.**", ["Tip", "Pack."]],
    ["<blockquote><p>[!TIP]\nPack.</p></blockquote>", ["Tip", "Pack."]],
  ])("%j", async (body, paragraphs) => {
    expect((await renderPost(body)).texts(".md-blog-callout > p").map((text) => text.trim())).toEqual(paragraphs);
  });

  test.each(["[!OTHER] a", "a [!NOTE]", "`[!NOTE]`"])("%s stays a quote", async (text) => {
    expect((await renderPost(`> ${text}`)).texts("blockquote p")).toEqual([text.replaceAll("`", "")]);
  });

  test("the title comes from the strings", async () => {
    const { texts } = await renderPost("> [!NOTE]\n> a", { options: { strings: { calloutNote: "<Nota>" } } });
    expect(texts(".md-blog-callout-title")).toEqual(["<Nota>"]);
  });
});

test("Markdown and HTML tables get a named box that scrolls, and nested ones none", async () => {
  const raw = '<table id="raw"><caption>Fares</caption><tr><td><table><tr><td>x</td></tr></table></td></tr></table>';
  const { all } = await renderPost(`| a |\n| --: |\n| 1 |\n\n${raw}`);
  const boxes = all(".md-blog-table[tabindex='0'][role=group]");
  expect(boxes.map((box) => box.properties.ariaLabel)).toEqual(["Table", "Fares"]);
  expect(all(".md-blog-table > table#raw, td[align=right]")).toHaveLength(2);
});

test.each(["\n", "\n\n"])("each task's checkbox has a name, with items parted by %j", async (gap) => {
  const { all } = await renderPost(["- [x] packed", "- [ ] booked"].join(gap));
  const boxes = all("ul.contains-task-list > li.task-list-item input");
  expect(boxes.map((box) => box.properties.ariaLabel)).toEqual(["Done", "Not done"]);
});

test("gfm: false leaves its syntax as text", async () => {
  const body = "~~a~~\n\n| a |\n| - |";
  expect((await renderPost(body)).all("del, table")).toHaveLength(2);
  expect((await renderPost(body, { options: { markdown: { gfm: false } } })).all("del, table")).toEqual([]);
});

describe("footnotes", () => {
  const body = "One^[Inline *note*.] two[^inline-1] again[^inline-1] none[^missing]\n\n[^inline-1]: Named.";

  test("are numbered as they are met, and every link has its target", async () => {
    const { texts, all } = await renderPost(body);
    expect(texts("sup > a[data-footnote-ref]")).toEqual(["1", "2", "2"]);
    expect(texts(".footnotes li").map((text) => text.split("↩")[0].trim())).toEqual(["Inline note.", "Named."]);
    expect(texts("p")[0]).toContain("none[^missing]");
    const ids = all("[id]").map((element) => `#${element.properties.id}`);
    expect(ids).toEqual(expect.arrayContaining(all("a").map((link) => link.properties.href)));
  });

  test("are labelled from the strings", async () => {
    const { texts, all } = await renderPost(body, {
      options: { strings: { footnotes: "Notas", backToText: "Voltar" } },
    });
    expect(texts("section.footnotes[data-footnotes] > h2.md-blog-visually-hidden")).toEqual(["Notas"]);
    expect(all("a[data-footnote-backref][aria-label^=Voltar]")).toHaveLength(3);
  });

  test("can be turned off", async () => {
    const { texts } = await renderPost("a^[b] c[^d]", { options: { markdown: { footnotes: false } } });
    expect(texts("p")).toEqual(["a^[b] c[^d]"]);
  });
});
