import fs from "node:fs";
import path from "node:path";
import { slug } from "github-slugger";
import { describe, expect, test } from "vitest";
import { defaultLinkIcons } from "../../../gatsby-theme-md-blog/node/index.js";
import { resolveSettings } from "../../../gatsby-theme-md-blog/node/options/settings.js";
import { listFiles, repository } from "../../support/folders.js";

const docs = listFiles(path.join(repository, "docs")).filter((name) => name.endsWith(".md"));
const pages = ["README.md", "CONTRIBUTING.md", "gatsby-theme-md-blog/README.md", ...docs.map((name) => `docs/${name}`)];
const read = (page) => fs.readFileSync(path.join(repository, page), "utf8");

const CODE_BLOCK = /^(`{3,})(\w*).*\n([^]*?)^\1$/gm;

/** Runs an example with stand-ins for what it imports, and gives the theme's options in it. */
function optionsIn(code) {
  if (code.startsWith("// options")) return [new Function(`return (${code})`)()];
  const imported = [...code.matchAll(/^import (?!type)\{? ?(\w+)/gm)].map(([, name]) => name);
  const body = code
    .replace(/^import .*$/gm, "")
    .replace(/(: \w+(?= =)| satisfies \w+)/g, "")
    .replace(/^(export default|module\.exports =)/m, "return");
  const config = new Function(...imported, body)(
    ...imported.map((name) => ({ defaultLinkIcons })[name] ?? (() => name)),
  );
  return config.plugins.filter((plugin) => plugin.resolve === "gatsby-theme-md-blog").map((plugin) => plugin.options);
}

const examples = pages.flatMap((page) =>
  [...read(page).matchAll(CODE_BLOCK)]
    .filter(
      ([, , language, code]) => /^[jt]s$/.test(language) && /^\/\/ options|resolve: "gatsby-theme-md-blog"/.test(code),
    )
    .map(([, , , code], at) => [`${page}, example ${at + 1}`, code]),
);

describe("configuration examples fit the option schema", () => {
  test("there are examples to check", () => expect(examples.length).toBeGreaterThan(15));

  test.each(examples)("%s", (_, code) => {
    const found = optionsIn(code);
    expect(found).toHaveLength(1);
    expect(() => resolveSettings(found[0], { root: repository })).not.toThrow();
  });
});

test("the reference names every kind of hint", () => {
  const folder = "gatsby-theme-md-blog/node";
  const kinds = listFiles(path.join(repository, folder)).flatMap((name) => {
    const kind = name.startsWith("markdown/hints/") ? /kind: "([\w-]+)"/g : /"hint",\s+(?:kind: )?"([\w-]+)"/g;
    return [...read(`${folder}/${name}`).matchAll(kind)].map(([, found]) => found);
  });
  expect(kinds).toEqual(expect.arrayContaining(["unread-link", "old-parser", "embed-circle"]));
  const reference = read("docs/reference/problems.md");
  expect(kinds.filter((kind) => !reference.includes(`\`${kind}\``))).toEqual([]);
});

test.each(pages)("the links of %s lead somewhere", (page) => {
  const prose = (name) => read(name).replace(CODE_BLOCK, "");
  const links = [
    ...prose(page)
      .replace(/(`+).*?\1/g, "")
      .matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]+))?\)/g),
  ];
  const dead = links.filter(([, file, id]) => {
    const target = file ? path.join(path.dirname(page), file) : page;
    if (!fs.existsSync(path.join(repository, target))) return true;
    return (
      id && target.endsWith(".md") && ![...prose(target).matchAll(/^#+ (.*)/gm)].some(([, text]) => slug(text) === id)
    );
  });
  expect(dead.map(([link]) => link)).toEqual([]);
});

test("the README lists every page of the docs", () => {
  expect(docs.filter((name) => !read("README.md").includes(`(docs/${name})`))).toEqual([]);
});
