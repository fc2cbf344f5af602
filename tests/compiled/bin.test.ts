import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { tempFolder } from "../support/folders.js";
import { mdBlogBin, run } from "../support/gatsby.js";
import { siteWith } from "../unit/cli/md-blog.js";

const cwd = tempFolder({ ...siteWith(), "content/posts/2020-01-02-trip.md": "# Trip\n\n![](tram.jpg)" });

test.each([
  [["check"], 0, "image not found: tram.jpg"],
  [["check", "--strict"], 1, "image not found: tram.jpg"],
  [["chekc"], 2, "Did you mean check?"],
  [["eject", "components/footer"], 0, "footer.tsx"],
])("the installed command %j exits with %i", async (args, code, text) => {
  const result = await run(process.execPath, [mdBlogBin, ...args], { cwd });
  expect(result).toEqual({ code, log: expect.stringContaining(text) });
});

test.each([mdBlogBin, path.join(mdBlogBin, "../gatsby-config.mjs")])(
  "on an old Node, %s says one line",
  async (file) => {
    const pretend = 'data:text/javascript,Object.defineProperty(process.versions, "node", { value: "20.18.3" })';
    expect(await run(process.execPath, ["--import", pretend, file], { cwd })).toEqual({
      code: 1,
      log: "gatsby-theme-md-blog needs Node 20.19 or later, and this is Node 20.18.3.\n",
    });
  },
);

test.each([
  [513, "it has 513 MB, and the limit is 512 MB"],
  [40, "If Node runs out of memory, set NODE_OPTIONS=--max-old-space-size=240"],
])("an export of %i MB, with a heap of 128", async (megabytes, text) => {
  const file = path.join(tempFolder({ "export.xml": "Not XML" }), "export.xml");
  fs.truncateSync(file, megabytes * 2 ** 20);
  const args = ["--max-old-space-size=128", mdBlogBin, "import", file, "--out=posts"];
  expect((await run(process.execPath, args, { cwd })).log).toContain(text);
});
