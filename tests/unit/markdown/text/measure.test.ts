import { expect, test } from "vitest";
import { renderPost } from "../blocks/render-post.js";

test.each([
  ["nothing", "", 1],
  ["English", "word ".repeat(265 * 4), 4],
  ["Japanese", "東京に行く".repeat(100 * 4), 4],
  ["Korean", "서울에 갑니다 ".repeat(265 * 2), 4],
  ["Thai", "ภาษาไทยดี".repeat(450), 4],
  ["both", `${"word ".repeat(265 * 2)}${"北京".repeat(500)}`, 4],
  ["a style sheet", `<style>${"a { top: 0 } ".repeat(2000)}</style>`, 1],
  ["formulas", "$a + b + c + d$ ".repeat(265), 1],
])("the reading time of %s", async (_, body, minutes) => {
  expect((await renderPost(body)).timeToRead).toBe(minutes);
});

test("the opening is the first sentences, without headings or code", async () => {
  const { opening } = await renderPost(`## Intro\n\n    code\n\n${"Ten chars ".repeat(30)}`);
  expect(opening).toBe(`${"Ten chars ".repeat(16).trim()}…`);
});

test("a post of headings alone still has an opening", async () => {
  expect((await renderPost("## One\n\n## Two")).opening).toBe("One Two");
});
