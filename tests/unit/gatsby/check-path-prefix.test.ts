import { expect, test } from "vitest";
import { checkPathPrefix } from "../../../gatsby-theme-md-blog/node/gatsby/check-path-prefix.js";

const page = (path, context = {}) => ({ path, context: { mdBlog: true, ...context } });
const check = (pages, pathPrefix = "/blog", hydrate = true) => checkPathPrefix(pages, { pathPrefix, hydrate });

test.each([
  ["/blog", "/blog/tea/"],
  ["/blog", "/blog/"],
  ["/blog", "/blog"],
  ["/a/b", "/a/b/tea.html"],
  ["/caf%C3%A9", "/café/tea/"],
])("under the prefix %s, a page at %s gets a warning", (prefix, path) => {
  expect(check([page("/"), page(path)], prefix)).toMatchObject([
    { severity: "warning", message: expect.stringContaining(`${path} will not open`) },
  ]);
});

test("many such pages get one warning", () => {
  expect(check(["/blog/b/", "/blog/a/", "/blog/c/"].map((path) => page(path)))).toMatchObject([
    { message: expect.stringContaining("/blog/a/ and 2 more") },
  ]);
});

test("a path that only looks like the prefix gets none, nor does a site with no prefix", () => {
  expect(check([page("/blogroll/"), page("/blog.html"), page("/fr/blog/")])).toEqual([]);
  expect(check([page("/blog/tea/")], "")).toEqual([]);
});

test("with hydrate: false, only a page that the router may be asked for gets it", () => {
  expect(check([page("/blog/tea/")], "/blog", false)).toEqual([]);
  expect(check([page("/blog/tea/", { mdxFile: "tea.mdx" })], "/blog", false)).toHaveLength(1);
  expect(check([page("/blog/tea/"), page("/now/", { mdBlog: undefined })], "/blog", false)).toHaveLength(1);
});
