import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { listShadowable } from "../../../gatsby-theme-md-blog/node/shadows/shadowable.js";
import { listFiles, tempFolder } from "../../support/folders.js";
import { mdBlog, siteWith } from "./md-blog.js";

const SHADOWS = "src/gatsby-theme-md-blog";

async function ejected(...args: string[]) {
  const root = tempFolder(siteWith());
  const { stdout } = await mdBlog(root, "eject", ...args);
  return { file: stdout.trim(), source: fs.readFileSync(path.join(root, stdout.trim()), "utf8") };
}

test("--list has a line on everything that can be shadowed", async () => {
  const lines = (await mdBlog(tempFolder(), "eject", "--list")).stdout.trimEnd().split("\n");
  expect(lines.map((line) => /^(\S+) {2,}\S/.exec(line)?.[1])).toEqual(listShadowable().map(({ name }) => name));
});

test.each(["components/layout", "gatsby-theme-md-blog/src/components/layout.tsx"])(
  "%s is copied, importing from the theme",
  async (name) => {
    const { file, source } = await ejected(name);
    expect(file).toBe(`${SHADOWS}/components/layout.tsx`);
    expect(source).toContain('import Footer from "gatsby-theme-md-blog/src/components/footer";');
    expect(source).not.toContain('from ".');
  },
);

test.each([
  ["components/post-card", "<Original {...props} />"],
  ["templates/post", "export const query = graphql`"],
  ["templates/search", "export { Head } from"],
  ["styles/tokens", "...original,"],
  ["styles/link-icons", "${original}"],
])("--wrap %s uses the original", async (name, text) => {
  const { source } = await ejected("--wrap", name);
  expect(source).toContain(`from "gatsby-theme-md-blog/src/${name}"`);
  expect(source).toContain(text);
});

test("writes nothing if one of the names is shadowed, under any extension", async () => {
  const root = tempFolder({ ...siteWith(), [`${SHADOWS}/components/footer.js`]: "mine" });
  const result = await mdBlog(root, "eject", "components/header", "components/footer");
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("components/footer.js") });
  expect(listFiles(path.join(root, SHADOWS))).toEqual(["components/footer.js"]);
});

test("a failed write removes the files and folders made before it, and no others", async () => {
  const root = tempFolder({ ...siteWith(), [`${SHADOWS}/components`]: "a file, where a folder is needed" });
  fs.mkdirSync(path.join(root, SHADOWS, "slots"));
  const result = await mdBlog(root, "eject", "styles/tokens", "slots/head", "components/footer");
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("cannot write") });
  expect(fs.readdirSync(path.join(root, SHADOWS), { recursive: true }).sort()).toEqual(["components", "slots"]);
});

test("a full disk leaves no folder behind", async () => {
  const root = tempFolder(siteWith());
  const write = vi.spyOn(fs, "writeFileSync").mockImplementation(() => {
    throw new Error("ENOSPC: no space left on device");
  });
  onTestFinished(() => write.mockRestore());
  expect(await mdBlog(root, "eject", "components/footer")).toMatchObject({ code: 1 });
  expect(fs.readdirSync(root)).toEqual(["gatsby-config.mjs"]);
});

test.each([
  ["components/foter", "Did you mean components/footer?"],
  ["post-card", "Did you mean components/post-card?"],
  ["internal/language", "is internal"],
  ["../../package", "--list shows"],
])("%s is refused", async (name, message) => {
  const root = tempFolder(siteWith());
  expect(await mdBlog(root, "eject", name)).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  expect(listFiles(root)).toEqual(["gatsby-config.mjs"]);
});
