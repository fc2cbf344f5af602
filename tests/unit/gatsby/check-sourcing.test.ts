import { expect, test } from "vitest";
import { checkSourcing } from "../../../gatsby-theme-md-blog/node/gatsby/check-sourcing.js";
import { tempSite } from "../../support/folders.js";

const settings = tempSite({ "content/posts/a.md": "x" });
const check = (pluginOptions) => () => checkSourcing(settings, [{ name: "gatsby-source-filesystem", pluginOptions }]);

test.each([".", "content", "content/posts"])("a site that sources %s is given an ignore line that works", (path) => {
  const pattern = "**/content/posts/**/*.{md,markdown}";
  expect(check({ path })).toThrow(`ignore: ["${pattern}"]`);
  expect(check({ path, ignore: [pattern] })).not.toThrow();
});

test.each([
  [{ path: "content/posts-old" }],
  [{ path: "content", ignore: ["**/posts"] }],
  [{ path: "content", ignore: [/\.md$/] }],
])("%j is no clash", (options) => expect(check(options)).not.toThrow());
