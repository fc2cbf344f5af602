import { expect, test } from "vitest";
import manifest from "../../../gatsby-theme-md-blog/package.json" with { type: "json" };
import { tempFolder } from "../../support/folders.js";
import { mdBlog } from "./md-blog.js";

const cwd = tempFolder();

test("--version prints the package's version", async () => {
  expect(await mdBlog(cwd, "--version")).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: "" });
});

test.each(["new", "check", "eject", "import", "init"])("%s has --help, and is in the main help", async (name) => {
  expect(await mdBlog(cwd, name, "--help")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`Usage: md-blog ${name}`),
  });
  expect((await mdBlog(cwd, "--help")).stdout).toContain(`\n  ${name} `);
});

test.each([
  [[], "Usage: md-blog"],
  [["chekc"], "Did you mean check?"],
  [["check", "--stirct"], "Did you mean --strict?"],
  [["new"], "missing required argument"],
  [["new", " "], "the title is empty"],
  [["eject"], "--list"],
  [["import", "a.json"], "--out"],
  [["import", "a.json", "--out", "x", "--map", "titel=Name"], 'Did you mean "title"'],
  [["import", "a.json", "--out", "x", "--rewrite", "old"], "= between them"],
])("wrong usage exits with 2: %j", async (args, message) => {
  expect(await mdBlog(cwd, ...args)).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
});
