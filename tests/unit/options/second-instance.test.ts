import { expect, test } from "vitest";
import { onPreInit } from "../../../gatsby-theme-md-blog/node/gatsby/on-pre-init.js";
import { resolveSettings } from "../../../gatsby-theme-md-blog/node/options/settings.js";
import { tempFolder } from "../../support/folders.js";
import { mdBlog } from "../cli/md-blog.js";
import { storeWith } from "../gatsby/store.js";

const THEME = "gatsby-theme-md-blog";
const notes = { contentPath: "writing/notes", basePath: "/my notes/", postsPerPage: 5, feeds: false, search: false };
const configOf = (resolve, instances) =>
  `export default ${JSON.stringify({ plugins: instances.map((options) => ({ resolve, options })) })}`;
const check = (...instances) => mdBlog(tempFolder({ "gatsby-config.mjs": configOf(THEME, instances) }), "check");
const SECTION = `"my-notes": { contentPath: "writing/notes", path: "/my notes/", postsPerPage: 5, feeds: false },`;

test("check shows sections that the theme accepts", async () => {
  const { code, stderr } = await check({ contentPath: "log", basePath: "/log" }, {}, { contentPath: "old/log" });
  const sections = new Function(`return {${/sections: \{.*\},/s.exec(stderr)[0]}}`)();
  expect([code, resolveSettings(sections, { root: "/" }).sections]).toMatchObject([
    1,
    { log: { contentPath: "log", path: "/log" }, log2: { contentPath: "old/log" } },
  ]);
});

test("so does a build", async () => {
  const flattenedPlugins = [{}, notes].map((options) => ({ name: THEME, pluginOptions: { ...options, plugins: [] } }));
  const said = [];
  const reporter = { warn() {}, panic: (text) => said.push(text) };
  await onPreInit({ store: storeWith({ flattenedPlugins }), reporter } as never, { plugins: [] });
  expect(said).toEqual([expect.stringContaining(SECTION)]);
});

test("also where a parent theme is listed twice", async () => {
  const root = tempFolder({
    "gatsby-config.mjs": configOf("parent", [{}, notes]),
    "plugins/parent/gatsby-config.mjs": `export default (options) => ({ plugins: [{ resolve: "${THEME}", options }] })`,
  });
  expect((await mdBlog(root, "check")).stderr).toContain(SECTION);
});

test("two entries for one folder are to be joined, and equal ones count once", async () => {
  expect((await check({}, { search: false })).stderr).toContain("Put all the options in one entry");
  expect((await check(notes, notes)).stderr).not.toContain("twice");
});
