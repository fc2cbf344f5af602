import { expect, test } from "vitest";
import { renderMarkdown } from "../../support/markdown.js";

test("a formula keeps its meaning as plain text", async () => {
  const { headings, opening } = await renderMarkdown("Both $a+b$ and $n^2$.\n\n## In $O(n^2)$");
  expect(opening).toContain("Both a+b and n².");
  expect(headings).toMatchObject([{ text: "In O(n²)" }]);
});

test("each link back from a note that is cited twice has its number in its label", async () => {
  const { html } = await renderMarkdown("a[^n] b[^n]\n\n[^n]: Note.");
  expect(html.match(/Back to the text[^"]*/g)).toEqual(["Back to the text", "Back to the text 2"]);
});
