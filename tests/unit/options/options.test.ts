import path from "node:path";
import { describe, expect, test } from "vitest";
import { defaultLinkIcons } from "../../../gatsby-theme-md-blog/node/index.js";
import { digestWithCode } from "../../../gatsby-theme-md-blog/node/fs/digest.js";
import { findIcon } from "../../../gatsby-theme-md-blog/node/options/icons.js";
import { resolveSettings } from "../../../gatsby-theme-md-blog/node/options/settings.js";
import { readSiteMetadata } from "../../../gatsby-theme-md-blog/node/options/site-metadata.js";

const root = path.resolve("/site");
const settings = (options = {}, config = {}) => resolveSettings(options, { root, ...config });

test("the theme works with no options, and with the empty list that Gatsby adds", () => {
  expect(settings({ plugins: [] })).toMatchObject({
    contentPath: path.join(root, "content/posts"),
    pagesPath: path.join(root, "content/pages"),
    assetPath: [path.join(root, "content/assets")],
    basePath: "/",
    permalink: "/:slug/",
    postsPerPage: 10,
    hydrate: true,
    strict: false,
    comments: false,
    images: { alignedImageWidth: 300, setCssInWrapper: true, dataAttributes: false },
    externalLinks: { target: "_blank", rel: "noopener noreferrer" },
  });
});

test.each(["blog", "/blog", "/blog/", "blog/"])("basePath %s is /blog/", (basePath) => {
  expect(settings({ basePath }).basePath).toBe("/blog/");
});

test("a folder may be absolute, and assetPath a list", () => {
  const elsewhere = path.resolve("/elsewhere");
  expect(settings({ assetPath: ["img", elsewhere] }).assetPath).toEqual([path.join(root, "img"), elsewhere]);
});

test.each(["linkIcons", "externalLinks", "remoteFiles", "feeds", "search", "socialCards"])(
  "%s is on, and takes false",
  (name) => {
    expect(settings()[name]).toBeTruthy();
    expect(settings({ [name]: true })[name]).toEqual(settings()[name]);
    expect(settings({ [name]: false })[name]).toBe(false);
  },
);

test.each([
  [{}, "", ""],
  [{ pathPrefix: "blog/" }, "/blog", "/blog"],
  [{ assetPrefix: "cdn" }, "", "/cdn"],
  [{ pathPrefix: "/blog", assetPrefix: "https://cdn.example.com/" }, "/blog", "https://cdn.example.com/blog"],
])("prefixes of %j", (config, pathPrefix, assetPrefix) => {
  expect(settings({}, config)).toMatchObject({ pathPrefix, assetPrefix });
});

describe("a wrong option is named", () => {
  test.each([
    [{ postPerPage: 5 }, 'unknown option "postPerPage". Did you mean "postsPerPage"?'],
    [{ images: { maxwidth: 5 } }, 'images: unknown option "maxwidth". Did you mean "maxWidth"?'],
    [{ feeds: { limt: 5 } }, 'feeds: unknown option "limt". Did you mean "limit"?'],
    [{ strings: { archiv: "x" } }, 'strings: unknown option "archiv". Did you mean "archive"?'],
    [{ plugins: ["gatsby-remark-emoji"] }, "markdown.plugins"],
    [{ postsPerPage: "5" }, "postsPerPage: expected number, received string"],
    [{ remoteFiles: { timeout: "1s" } }, "remoteFiles.timeout: expected number"],
    [
      { linkIcons: { sites: { "fab fa-gihub": "a.com" } } },
      '"fab fa-gihub" is no free FontAwesome icon. Did you mean "fab fa-github"?',
    ],
    [{ permalink: "/:title/" }, "permalink: :title is unknown"],
    [{ permalink: "/:year/" }, "permalink: needs :slug"],
    [{ basePath: "../up" }, "basePath: expected a plain path"],
    [{ timeZone: "Lisbon" }, "timeZone: expected a zone"],
    [{ locale: "en_US" }, "locale: expected a language tag"],
    [{ comments: true }, "comments: expected either giscus or disqus"],
    [{ markdown: { classMap: { "heading[": "x" } } }, '"heading[" is not a selector'],
    [{ markdown: { rehypePlugins: ["rehype-slug"] } }, "markdown.rehypePlugins.0: expected an imported plugin"],
  ])("%j", (options, message) => {
    expect(() => settings(options)).toThrow(message);
  });

  test("all at once", () => {
    expect(() => settings({ hydrate: 1, strict: 1 })).toThrow(/hydrate: .*\n.*strict: /);
  });
});

test("every default link icon exists", () => {
  expect(Object.keys(defaultLinkIcons).filter((name) => !findIcon(name))).toEqual([]);
});

test("the digest tells functions and RegExps apart", () => {
  const values = [{ a: /x/ }, { a: /y/ }, { a: () => 1 }, { a: () => 2 }, {}];
  expect(new Set(values.map(digestWithCode)).size).toBe(values.length);
});

test("siteMetadata is read in the shapes that sites have", () => {
  expect(readSiteMetadata({})).toEqual({ title: "Blog", description: "", social: [] });
  expect(readSiteMetadata({ author: "A" }).author).toEqual({ name: "A" });
  expect(readSiteMetadata({ author: { name: "A", summary: "B" } }).author).toEqual({ name: "A", bio: "B" });
  expect(readSiteMetadata({ social: { twitter: "handle", GitHub: "https://github.com/a" } }).social).toEqual([
    { label: "GitHub", url: "https://github.com/a" },
  ]);
  expect(readSiteMetadata({ social: [{ label: "x", url: "javascript:alert(1)" }] }).social).toEqual([]);
});
