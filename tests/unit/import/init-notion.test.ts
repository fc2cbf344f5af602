import { expect, test } from "vitest";
import { markdownSite } from "../../support/markdown.js";
import { moved } from "./init.js";

const id = (digit: string) => digit.repeat(32);

test("a Notion export gets clean URLs, front matter and callouts, and its links hold", async () => {
  const garden = `Blog/Spring Garden ${id("a")}.md`;
  const site = await moved({
    [`Blog ${id("0")}_all.csv`]: "Name",
    [garden]: `# Spring Garden: a start

Created: March 5, 2024 2:07 PM (GMT+1)
Tags: Soil, Seed trays
Mood: calm
Status: Published

<aside>
💡 Water **early**.

</aside>

- A list

    <aside>
    🌱

    Inside

    </aside>

\`\`\`html
<aside>
\`\`\`

[Plan](../Plan%20${id("b")}.md) [Map](Spring%20Garden/map.pdf)
`,
    "Blog/Spring Garden/map.pdf": "",
    [`Plan ${id("b")}.md`]: "# Plan\r\n\r\nNote: this is prose.\r\n",
    [`Blog/Plan ${id("c")}.md`]: "# Plan\n\nDate: 2024/01/02 → 2024/01/03\n",
    [`Blog/Idea ${id("d")}.md`]: "# Idea\n\nStatus: In progress\n\nSecret",
    [`Blog/Idea/Within ${id("e")}.md`]: "# Within\n\nSecret",
  });
  expect(site.urls).toEqual(["post /plan-2/", "post /plan/", "post /spring-garden-a-start/"]);
  expect(site.problems.map(({ kind }) => kind)).toEqual(["missing-date"]);
  expect(site.read(`content/posts/Plan ${id("b")}.md`)).toContain("---\n\nNote: this is prose.");
  const [, head, body] = site.read(`content/posts/${garden}`).split("---\n");
  expect(head).toContain(
    'date: "2024-03-05T14:07:00+01:00"\ntags:\n  - "Soil"\n  - "Seed trays"\nnotion:\n  Mood: "calm"',
  );
  const { html } = await (await markdownSite()).render(body);
  expect(html).toMatch(
    /^<div[^>]*"tip".*<p>Water <strong>early.*<li>.*"note".*🌱.*Inside<\/p>\s*<\/div>\s*<\/li>.*aside/s,
  );
});
