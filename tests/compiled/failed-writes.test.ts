import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { listFiles, tempFolder } from "../support/folders.js";
import { mdBlogBin, run } from "../support/gatsby.js";
import { siteWith } from "../unit/cli/md-blog.js";
import { item, wxr } from "../unit/import/exports.js";

const long = "Text. ".repeat(2000);
const files = {
  ...siteWith(),
  "export.xml": wxr([item({ title: "Short" }), item({ title: "Long", "content:encoded": long })]),
  "old/a.md": "# Short",
  "old/b.md": long,
  "posts/2019-09-21---Long.md": "Mine",
};

const contents = (folder) =>
  Object.fromEntries(listFiles(folder).map((file) => [file, fs.readFileSync(path.join(folder, file), "utf8")]));

/** Runs the command where the system lets no file grow past so many blocks of 512 bytes. */
async function withRoomFor(blocks: number, command: string) {
  const cwd = tempFolder(files);
  const args = [process.execPath, mdBlogBin, ...command.split(" ")];
  return { cwd, ...(await run("sh", ["-c", `ulimit -f ${blocks} && exec "$@"`, "sh", ...args], { cwd })) };
}

describe.skipIf(process.platform === "win32")("when a write fails", () => {
  test.each([
    ["import export.xml --out fresh", "fresh"],
    ["import export.xml --out posts --force", "posts"],
  ])("%s writes each post whole or leaves it", async (command, out) => {
    const { cwd, code, log } = await withRoomFor(4, command);
    expect([code, log]).toEqual([1, expect.stringContaining(`cannot write ${out}/2019-09-21---Long.md: EFBIG`)]);
    expect(contents(cwd)).toEqual({ ...files, [`${out}/2019-09-21---Short.md`]: expect.stringMatching(/Text\n$/) });
  });

  test.each([
    ["new Tea", 0, "tea.md"],
    ["eject components/post-footer styles/base", 2, "base"],
    ["init sites/blog --no-install --theme=1.0.0 --from export.xml", 4, "Long.md"],
    ["init sites/blog --no-install --theme=1.0.0 --from old", 4, "b.md"],
  ])("%s changes no file", async (command, blocks, name) => {
    const { cwd, code, log } = await withRoomFor(blocks, command);
    expect([code, log]).toEqual([1, expect.stringMatching(`cannot write .*${name}.*: EFBIG`)]);
    expect(contents(cwd)).toEqual(files);
    expect(fs.existsSync(path.join(cwd, "sites"))).toBe(false);
  });
});
