import { expect, test } from "vitest";
import { dated, open } from "./site.js";

const tagged = (...tags: string[]) =>
  Object.fromEntries(tags.map((tag, at) => [`posts/${at}.md`, dated("a", 1, `tags: ["${tag}"]`)]));

test("tags are in alphabetical order, whatever their case and accents", async () => {
  const { content } = await open(tagged("AWS", "Zebra", "apple", "École"));
  expect(content.terms.map(({ name }) => name)).toEqual(["apple", "AWS", "École", "Zebra"]);
});

test.each([
  ["en", ["İzmir", "izmir"], ["/tags/izmir/"], ["/tags/i\u0307zmir/"]],
  ["tr", ["Işık", "ışık"], ["/tags/ışık/"], ["/tags/işık/"]],
  ["tr", ["API", "api"], ["/tags/api/"], []],
  ["tr", ["İzmir", "İzmir"], ["/tags/i\u0307zmir/"], []],
])("in %s, %j are at %j, with redirects from %j", async (locale, tags, paths, redirects) => {
  const { content, plan } = await open(tagged(...tags), { locale });
  expect(content.terms).toMatchObject(paths.map((path) => ({ path, posts: [{}, {}] })));
  expect(plan.redirects.map(({ path, to }) => [path, to])).toEqual(redirects.map((path) => [path, paths[0]]));
  expect(content.entries.map((entry) => entry.tags)).toEqual([[content.terms[0]!.name], [content.terms[0]!.name]]);
});

test.each([
  [3, 1, []],
  [4, 1, [1, 2, 3, 4]],
  [15, 1, [1, 2, 3, 4, 15]],
  [15, 8, [1, 7, 8, 9, 15]],
  [15, 15, [1, 12, 13, 14, 15]],
])("of %i pages, page %i links to %j", async (count, page, numbers) => {
  const { plan } = await open(tagged(...Array(count).fill("x")), { postsPerPage: 1 });
  const { list } = plan.pages.find(({ list }) => list?.kind === "home" && list.page === page)!;
  expect(list!.pageLinks).toEqual(numbers.map((one) => ({ name: `${one}`, path: one > 1 ? `/page/${one}/` : "/" })));
});
