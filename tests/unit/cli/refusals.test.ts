import { expect, test } from "vitest";
import { listFiles, tempFolder } from "../../support/folders.js";
import { mdBlog, siteWith } from "./md-blog.js";

const checking = (post: string | Uint8Array, ...flags: string[]) =>
  mdBlog(tempFolder({ ...siteWith(), "content/posts/2020-01-02-a.md": post }), "check", ...flags);

test.each([
  ['"xml" is not YAML, TOML or JSON', "---xml\n<title>A</title>\n---\nText"],
  ["its { is never closed", '{ "title": "A"\n\nText'],
  ["UTF-32 cannot be read", Buffer.from("fffe000041000000", "hex")],
])("check names the post and says: %s", async (message, post) => {
  const { code, stdout } = await checking(post);
  expect(code).toBe(1);
  expect(stdout.split("\n").find((line) => line.includes(message))).toContain("content/posts/2020-01-02-a.md");
});

test("check --all lists the links that only a build can judge", async () => {
  const { stdout } = await checking("# A\n\n[Prices](/prices/)", "--all");
  expect(stdout).toContain("unchecked  content/posts/2020-01-02-a.md:3  /prices/");
});

test("eject writes nothing outside a site", async () => {
  const folder = tempFolder();
  const result = await mdBlog(folder, "eject", "components/footer");
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("no gatsby-config") });
  expect(listFiles(folder)).toEqual([]);
});
