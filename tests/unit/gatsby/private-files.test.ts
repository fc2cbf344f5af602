import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { openBlog } from "../../../gatsby-theme-md-blog/node/blog/open-blog.js";
import { fileHash } from "../../../gatsby-theme-md-blog/node/fs/file-hash.js";
import { PublicFolder } from "../../../gatsby-theme-md-blog/node/fs/public-folder.js";
import { memoryStore } from "../../../gatsby-theme-md-blog/node/fs/store.js";
import { cleanQueriedFiles, privateFiles } from "../../../gatsby-theme-md-blog/node/gatsby/files/private-files.js";
import { listFiles, tempSite, writeFiles } from "../../support/folders.js";

const FILES = {
  "content/posts/open.md": "---\ncover: trip/cover.svg\n---\nText.",
  "content/posts/trip/index.md": "---\ndraft: true\n---\nText.",
  "content/posts/trip/plan.txt": "The plan.",
  "content/posts/trip/cover.svg": '<svg><rdf:Description exif:GPSLatitude="51,28N"></rdf:Description></svg>',
};

test("what publicURL copied loses its position, and what it copied of a draft is removed", async () => {
  const settings = tempSite(FILES);
  const store = memoryStore();
  const blog = await openBlog(settings, { now: new Date(), showUnpublished: false });
  const output = new PublicFolder(settings.root);
  const nodes = [];
  for (const base of ["plan.txt", "cover.svg"]) {
    const absolutePath = path.join(settings.contentPath, "trip", base);
    const contentDigest = await fileHash(absolutePath, store);
    writeFiles(output.folder, { [`static/${contentDigest}/${base}`]: fs.readFileSync(absolutePath) });
    if (!privateFiles(blog).has(absolutePath)) nodes.push({ absolutePath, base, internal: { contentDigest } });
  }

  await cleanQueriedFiles({ getNodesByType: () => nodes } as never, { blog, store, outputs: { output } } as never);
  const left = listFiles(output.folder);
  expect(left).toEqual([expect.stringMatching(/cover\.svg$/)]);
  expect(fs.readFileSync(output.fileOf(left[0]), "utf8")).toMatch(/^<svg><rdf:Description +><\/rdf/);
});
