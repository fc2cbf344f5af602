import fs from "node:fs";
import path from "node:path";
import { buildSchema, executeSync, parse, validate } from "graphql";
import { describe, expect, test } from "vitest";
import { resolveFrontMatter } from "../../../gatsby-theme-md-blog/node/gatsby/resolvers/front-matter.js";
import { typeDefs } from "../../../gatsby-theme-md-blog/node/schema/type-defs.js";
import { checkShadows } from "../../../gatsby-theme-md-blog/node/shadows/check-shadows.js";
import { foldersAwaitingCode, publicKeysOf } from "../../../gatsby-theme-md-blog/node/shadows/public-keys.js";
import { themeSourceFolder } from "../../../gatsby-theme-md-blog/node/shadows/shadowable.js";
import { listFiles, tempSite } from "../../support/folders.js";

const THEME_KEYS = ["toc", "comments"];

function siteWith(names: string[], options = {}) {
  const settings = tempSite(Object.fromEntries(names.map((name) => [name, ""])), options);
  const plugins = ["node_modules/gatsby-theme-md-blog", "node_modules/other", "plugins/mine", "site"].map((folder) => ({
    name: path.basename(folder),
    resolve: path.join(settings.root, folder),
  }));
  return [settings, plugins] as const;
}

describe("the public keys", () => {
  test.each([
    ["src/pages/now.jsx"],
    ["src/deep/down/helper.cjs"],
    ["src/gatsby-theme-md-blog/slots/after-post.tsx"],
    ["gatsby-browser.js"],
    ["gatsby-ssr.tsx"],
    ["plugins/mine/gatsby-browser.js"],
    ["site/gatsby-config.mjs", "site/src/card.ts"],
    ["node_modules/other/gatsby-config.js", "node_modules/other/gatsby-ssr.js"],
    ["node_modules/other/src/gatsby-theme-md-blog/components/post.js"],
  ])("are all keys with %s", (...names) => expect(publicKeysOf(...siteWith(names))).toBeNull());

  test.each([
    ["gatsby-node.mjs", "gatsby-config.mjs"],
    ["src/style.css", "src/gatsby-types.d.ts", "src/content/post.mdx"],
    ["gatsby-browser.js.bak"],
    ["site/gatsby-config.mjs", "site/gatsby-node.mjs"],
    ["node_modules/other/gatsby-browser.js", "node_modules/other/src/gatsby-browser.js"],
    ["node_modules/gatsby-theme-md-blog/gatsby-config.mjs", "node_modules/gatsby-theme-md-blog/src/types.ts"],
  ])("are the theme's alone with %s", (...names) => expect(publicKeysOf(...siteWith(names))).toEqual(THEME_KEYS));

  test.each([[[]], [["thanks"]]])("follow the option %j, whatever code the site has", (publicKeys) => {
    expect(publicKeysOf(...siteWith(["src/a.js"], { publicKeys }))).toEqual([...THEME_KEYS, ...publicKeys]);
  });

  test("are looked at again by develop when a first script may come", () => {
    const [settings, plugins] = siteWith([]);
    expect(foldersAwaitingCode(settings, plugins)).toContain(path.join(settings.root, "src"));
    expect(foldersAwaitingCode(...siteWith(["src/a.js"]))).toEqual([]);
    expect(foldersAwaitingCode(...siteWith([], { publicKeys: [] }))).toEqual([]);
  });
});

describe("frontmatter in a query", () => {
  const frontmatter = { toc: false, thanks: "Ada", client_email: "a@example.com" };
  const sent = { toc: false, thanks: "Ada" };
  const schema = buildSchema(
    `${typeDefs} scalar JSON scalar Date scalar File enum MarkdownExcerptFormats { PLAIN } interface Node { id: ID }
    type Query { post(id: String): MdBlogPost page: MdBlogPage }`.replaceAll("!", ""),
    { assumeValid: true },
  );
  for (const type of ["MdBlogPost", "MdBlogPage"])
    schema.getType(type).getFields().frontmatter.resolve = resolveFrontMatter;
  const queries = listFiles(themeSourceFolder).flatMap((name) =>
    [...fs.readFileSync(path.join(themeSourceFolder, name), "utf8").matchAll(/graphql`([^`]+)`/g)].map(
      ([, text]) => text,
    ),
  );
  const fragments = queries.filter((text) => /^\s*fragment/.test(text)).join("");

  function ask(selection: string, node = {}, id = "another") {
    const document = parse(`query ($id: String) { found: ${selection} } ${fragments}`);
    expect(validate(schema, document).filter(({ message }) => !message.includes("is never used"))).toEqual([]);
    const entry = { id: "tea", frontmatter, publicKeys: ["toc", "thanks"], ...node };
    const rootValue = { post: entry, page: entry };
    return executeSync({ schema, document, rootValue, variableValues: { id } }).data.found.frontmatter;
  }

  test("has only the public keys through each of the theme's fragments", () => {
    const all = [...fragments.matchAll(/fragment (\w+) on MdBlog(Post|Page) /g)];
    const results = all.map(([, name, type]) => ask(`${type.toLowerCase()} { ...${name} }`)).filter(Boolean);
    expect(results.length).toBeGreaterThan(2);
    for (const result of results) expect(result).toEqual(sent);
  });

  test("is named by no other query of the theme's", () => {
    expect(queries.filter((text) => !fragments.includes(text) && text.includes("frontmatter"))).toEqual([]);
  });

  test.each(["frontmatter", "...MdBlogPostFields frontmatter", "frontmatter ...MdBlogPostCard"])(
    "has every key for a site that asks { %s }",
    (fields) => expect(ask(`post { ${fields} }`)).toEqual(frontmatter),
  );

  test("has every key where all are public, and for a filter", () => {
    expect(ask("post { ...MdBlogPostCard }", { publicKeys: null })).toEqual(frontmatter);
    expect(resolveFrontMatter({ id: "tea", frontmatter, publicKeys: [] }, {}, {}, {})).toEqual(frontmatter);
  });

  test("has every key of a post with code on its own page alone", () => {
    const selection = "post(id: $id) { ...MdBlogPostFields }";
    expect(ask(selection, { hasCode: true }, "tea")).toEqual(frontmatter);
    expect(ask(selection, { hasCode: true })).toEqual(sent);
    expect(ask(selection, { hasCode: false }, "tea")).toEqual(sent);
  });
});

describe("a shadow that reads a key", () => {
  function hints(source: string, options: object) {
    const settings = tempSite({ "src/gatsby-theme-md-blog/slots/after-post.jsx": source }, options);
    const problems = [];
    checkShadows({ settings, plugins: [], report: (problem) => problems.push(problem) });
    return problems;
  }

  test.each(["post.frontmatter.thanks + post.frontmatter.thanks", "frontmatter?.thanks", 'frontmatter["thanks"]'])(
    "gets one hint for %s, unless the key is sent",
    (code) => {
      const source = `/* frontmatter.old\n*/ post.frontmatter.toc;\n${code}`;
      expect(hints(source, { publicKeys: [] })).toMatchObject([
        { kind: "key-not-public", line: 3, fix: 'Add "thanks" to the option publicKeys.' },
      ]);
      expect(hints(source, { publicKeys: ["thanks"] })).toEqual([]);
      expect(hints(source, {})).toEqual([]);
      expect(hints(`${source}; graphql\`{ mdBlogPost { frontmatter } }\``, { publicKeys: [] })).toEqual([]);
    },
  );
});
