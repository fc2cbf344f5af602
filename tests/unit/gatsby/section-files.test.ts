import { EventEmitter } from "node:events";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { openBlog } from "../../../gatsby-theme-md-blog/node/blog/open-blog.js";
import { memoryStore } from "../../../gatsby-theme-md-blog/node/fs/store.js";
import { sourceFiles } from "../../../gatsby-theme-md-blog/node/gatsby/files/source-files.js";
import { writeFileNode } from "../../../gatsby-theme-md-blog/node/gatsby/nodes/markdown-nodes.js";
import { watchBlog } from "../../../gatsby-theme-md-blog/node/gatsby/watch.js";
import { tempFolder, tempSite, writeFiles } from "../../support/folders.js";
import { storeWith } from "./store.js";

const store = storeWith({});
const DATED = "---\ndate: 2020-01-01\n---\nText.";

/** Each `File` node as `source relativePath`. */
async function fileNodes(files, options) {
  const settings = tempSite(files, options);
  const blog = await openBlog(settings, { now: new Date(), showUnpublished: false });
  const made = [];
  const actions = { createNode: (node) => made.push(node) };
  const args = { actions, cache: memoryStore(), createNodeId: String, getNode() {}, getNodesByType: () => [], store };
  await sourceFiles(args as never, {} as never, blog, []);
  const nodes = { write: async (_id, _digest, _owner, make) => made.push(await make()) };
  for (const entry of blog.content.entries) await writeFileNode(args as never, nodes as never, entry, "", settings);
  return made.map(({ sourceInstanceName, relativePath }) => `${sourceInstanceName} ${relativePath}`).sort();
}

test("a section's files have nodes, with paths from its folder", async () => {
  const files = { "content/notes/a.md": DATED, "content/notes/_index.md": "Hello.", "content/notes/a.txt": "" };
  const sections = { notes: {}, inner: { contentPath: "content/posts/inner" } };
  expect(await fileNodes({ ...files, "content/posts/inner/b.md": DATED }, { sections })).toEqual([
    "md-blog-pages _index.md",
    "md-blog-posts a.md",
    "md-blog-posts b.md",
    "posts a.txt",
  ]);
});

test.each(["", "Soon."])("a draft section, with the introduction %j, keeps its files private", async (text) => {
  const files = {
    "content/notes/_index.md": `---\ndraft: true\n---\n${text}`,
    "content/notes/a.md": DATED,
    "content/notes/plan.txt": "",
    "content/notes/trip/index.md": DATED,
    "content/notes/trip/route.txt": "",
    "content/notes/shared/logo.txt": "",
  };
  const options = { sections: { notes: {} }, assetPath: "content/notes/shared" };
  expect(await fileNodes(files, options)).toEqual(["assets logo.txt"]);
});

test.each(["there", "not/there/yet"])("develop sees a new post in a section's folder that is %s", async (name) => {
  const outside = tempFolder({ "there/a.md": DATED });
  const settings = tempSite({}, { sections: { notes: { contentPath: path.join(outside, name) } } });
  const emitter = new EventEmitter();
  const refresh = vi.fn();
  emitter.on("WEBHOOK_RECEIVED", refresh);
  await watchBlog({ emitter, reporter: console } as never, { settings, sitePlugins: [] } as never);
  emitter.emit("COMPILATION_DONE");
  writeFiles(outside, { [`${name}/b.md`]: DATED });
  await vi.waitFor(() => expect(refresh).toHaveBeenCalled(), 10_000);
});
