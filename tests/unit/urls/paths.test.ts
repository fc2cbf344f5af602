import { applyTrailingSlashOption } from "gatsby-page-utils";
import { expect, test } from "vitest";
import {
  applyTrailingSlash,
  decodePath,
  encodePath,
  pageUrl,
  pathKey,
} from "../../../gatsby-theme-md-blog/node/urls/paths.js";

test.each(["always", "never", "ignore"] as const)("trailingSlash %s is applied as Gatsby does", (trailingSlash) => {
  for (const path of ["/", "/a", "/a/", "/a.html", "/a.html/", "/tags/node.js", "/tags/node.js/", "/v1.2", "/a.pdf"]) {
    expect(applyTrailingSlash(path, { trailingSlash })).toBe(applyTrailingSlashOption(path, trailingSlash));
  }
});

test("paths that one file serves have one key", () => {
  expect(new Set(["/é", "/é/", "/e\u0301/index.html"].map(pathKey))).toEqual(new Set(["/é"]));
  expect(pathKey("/index.html")).toBe("/");
});

test("a path survives encoding, and a stray percent sign survives decoding", () => {
  expect(encodePath("/c#/100%/日 ?")).toBe("/c%23/100%25/%E6%97%A5%20%3F");
  expect(decodePath(encodePath("/c#/100%/日 ?"))).toBe("/c#/100%/日 ?");
  expect(decodePath("/100%/%E6")).toBe("/100%/%E6");
});

test.each([
  [undefined, "/blog", "/blog/a/"],
  ["https://example.com", "", "https://example.com/a/"],
  ["https://example.com", "/blog", "https://example.com/blog/a/"],
  ["https://example.com/blog", "/blog", "https://example.com/blog/a/"],
  ["https://example.com/myblog", "/blog", "https://example.com/myblog/blog/a/"],
])("the URL under siteUrl %s and pathPrefix %s", (siteUrl, pathPrefix, url) => {
  expect(pageUrl("/a/", { siteUrl, pathPrefix })).toBe(url);
});
