import { expect, test } from "vitest";
import { tempSite } from "../../support/folders.js";
import { runOn } from "../../support/pipeline.js";

const post = (day: number, body: string) => `---\ndate: 2020-01-0${day}\n---\n${body}`;

test("a post that others embed, or link by a heading, is still parsed once", async () => {
  const parsed: string[] = [];
  function noteParses() {
    this.data("fromMarkdownExtensions", [
      { transforms: [(tree) => void parsed.push(tree.children[0].children[0].value)] },
    ]);
  }
  const files = {
    "content/posts/before.md": post(1, "before\n\n[[middle#A part]]\n\n![[middle]]"),
    "content/posts/middle.md": post(2, "middle\n\n## A part\n\n*text*{.mine}"),
    "content/posts/after.md": post(3, "after\n\n[[middle#A part]]\n\n![[middle#A part]]"),
  };
  const { entries } = await runOn(tempSite(files, { socialCards: false, markdown: { remarkPlugins: [noteParses] } }));

  // The theme also tries `[[a]]`, to see whether the plugin reads wikilinks itself.
  expect(parsed.filter((word) => word !== "[[a]]").sort()).toEqual(["after", "before", "middle"]);
  for (const { html } of entries) expect(await html()).toContain('<em class="mine">text</em>');
});
