import { expect, test } from "vitest";
import { readHtml, renderOnce } from "../../../gatsby-theme-md-blog/node/pipeline/render-cache.js";
import { memoryStore } from "../../../gatsby-theme-md-blog/node/fs/store.js";

function setUp(problem?) {
  const store = memoryStore();
  const world = { version: "1", exists: true, url: "/a.pdf", renders: 0, published: 0, reported: [] };
  const host = {
    resolve: () => (world.exists ? { type: "file", file: "a.pdf" } : { type: "missing" }),
    publishFile: async () => (world.published++, world.url),
    report: (one) => world.reported.push(one),
  };
  async function render(host) {
    world.renders++;
    if (problem) host.report(problem);
    const target = host.resolve("a.pdf", "link");
    return { html: target.type === "file" ? await host.publishFile(target.file) : "missing" };
  }
  const html = async () =>
    readHtml(store, (await renderOnce(store, { file: "a.md", version: world.version, host, render })).htmlDigest);
  return { world, html };
}

test("an unchanged post is not rendered again, but its files are published again", async () => {
  const { world, html } = setUp();
  expect([await html(), await html()]).toEqual(["/a.pdf", "/a.pdf"]);
  expect(world).toMatchObject({ renders: 1, published: 2 });
});

test.each([
  [{ version: "2" }, "/a.pdf"],
  [{ url: "/new/a.pdf" }, "/new/a.pdf"],
  [{ exists: false }, "missing"],
])("it is rendered again after %j", async (change, expected) => {
  const { world, html } = setUp();
  await html();
  Object.assign(world, change);
  expect(await html()).toBe(expected);
  expect(world.renders).toBe(2);
});

test("a file that a reference no longer leads to is not published", async () => {
  const { world, html } = setUp();
  await html();
  world.exists = false;
  await html();
  expect(world.published).toBe(1);
});

test.each([
  ["warning", 1],
  ["error", 2],
])("a warm run repeats a %s", async (severity, renders) => {
  const { world, html } = setUp({ severity, message: "x" });
  await html();
  await html();
  expect(world.reported).toHaveLength(2);
  expect(world.renders).toBe(renders);
});
