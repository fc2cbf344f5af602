import { expect, it } from "vitest";
import { findRelations } from "../../../gatsby-theme-md-blog/node/blog/relations.js";
import { openBlog } from "../../../gatsby-theme-md-blog/node/blog/open-blog.js";
import { memoryStore } from "../../../gatsby-theme-md-blog/node/fs/store.js";
import { loadUserPlugins } from "../../../gatsby-theme-md-blog/node/markdown/user-plugins/load.js";
import { link, parse } from "../../../gatsby-theme-md-blog/node/pipeline/link.js";
import { createTrees } from "../../../gatsby-theme-md-blog/node/pipeline/trees.js";
import { tempSite } from "../../support/folders.js";

it("lists, once each and newest first, the listed posts that link to a post in any way", async () => {
  const posts = [
    ["target", "[[target]] [[#Here]]\n\n## Here", "aliases: [/old/]"],
    ["wikilink", "[[target]] [[target#Here]]"],
    ["embed", "![[target]]"],
    ["file", "[a](target.md)"],
    ["path", '<a href="/target">a</a>'],
    ["redirect", "[a](/old/)"],
    ["url", "https://blog.example/target/#here"],
    ["elsewhere", "https://blog.example.org/target/ `[[target]]` ![[wikilink]]"],
    ["draft", "[[target]]", "draft: true"],
    ["unlisted", "[[target]]", "unlisted: true"],
  ];
  const files = posts.map(([name, body, keys = ""], at) => [
    `content/posts/${name}.md`,
    `---\ndate: ${2020 - at}-01-01\n${keys}\n---\n${body}`,
  ]);
  const settings = tempSite(Object.fromEntries(files), {}, { siteMetadata: { siteUrl: "https://blog.example" } });
  const blog = await openBlog(settings, { now: new Date(), showUnpublished: false });
  const treeOf = createTrees(blog, (await loadUserPlugins(settings)).parse);
  const linking = { blog, treeOf, store: memoryStore(), version: "" };
  const linked = await Promise.all(blog.content.entries.map((entry) => link(parse(entry, linking), linking)));
  const found = findRelations(
    blog,
    linked.map(({ checked }) => checked),
  );
  const linkedTo = [...found].filter(([, { backlinks }]) => backlinks.length);
  expect(linkedTo.map(([target, { backlinks }]) => [target.slug, backlinks.map(({ slug }) => slug)])).toEqual([
    ["target", ["wikilink", "embed", "file", "path", "redirect", "url"]],
    ["wikilink", ["elsewhere"]],
  ]);
});
