import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { fillOrUndo } from "../../../gatsby-theme-md-blog/node/import/init/new-folder.js";
import repositoryManifest from "../../../package.json" with { type: "json" };
import { listFiles, tempFolder } from "../../support/folders.js";
import { init, moved, post } from "./init.js";

const jekyll = { "_config.yml": "title: Notes", "_posts/2020-03-02-tea.md": post() };
const manifestOf = (root) => JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));

test("with no old site it writes one post, and the repository's pins", async () => {
  const root = tempFolder();
  expect((await init(root, ".")).stdout).toContain("Checked 1 post (0 not public) and 0 pages: no problems.");
  const { overrides, resolutions, pnpm, dependencies } = manifestOf(root);
  for (const pins of [overrides, pnpm.overrides]) expect(pins).toEqual(repositoryManifest.overrides);
  expect(resolutions).toEqual({ ...overrides, "sanitize-html": "2.17.5" });
  expect(dependencies.gatsby).toBe(repositoryManifest.dependencies.gatsby);
  expect(fs.readFileSync(path.join(root, "gatsby-config.mjs"), "utf8")).toContain("smartPunctuation: true");
});

test.each([
  ["gatsby-theme-md-blog@^2", { "gatsby-theme-md-blog": "^2" }],
  ["git+https://example.org/blog.git", { [repositoryManifest.name]: "git+https://example.org/blog.git" }],
  ["theme.tgz", { "gatsby-theme-md-blog": "file:vendor/theme.tgz" }],
])("--theme %s", async (spec, dependency) => {
  const cwd = tempFolder({ "theme.tgz": "" });
  await init(cwd, "blog", "--theme", spec);
  expect(manifestOf(path.join(cwd, "blog")).dependencies).toMatchObject(dependency);
});

test("the old site's text stays text", async () => {
  const text = "\"`${process.exit()}`\\ */ </script>\u2028\n$& '";
  const config = { title: text, defaults: [{ values: { [text]: text } }] };
  const site = await moved({
    ...jekyll,
    "_config.yml": JSON.stringify(config).replace('"values":{', '$&"__proto__":{"a":1},'),
  });
  expect(site.config.siteMetadata.title).toBe(text);
  expect(Object.entries(site.options.dialect.config.defaults[0].values)).toEqual([
    ["__proto__", { a: 1 }],
    [text, text],
  ]);
});

test("secrets, tools and links to what was private stay behind", async () => {
  const names = [
    ".env",
    "a/prod.env",
    "a/id_rsa",
    "a/site.pem",
    "a/credentials.json",
    "netlify.toml",
    "deploy.sh",
    ".git/config",
  ];
  const old = tempFolder({
    ...jekyll,
    ...Object.fromEntries(names.map((name) => [name, "private"])),
    "_config.yml": "include: [.env, .well-known]",
    "_drafts/plan.txt": "private",
    "a/backup": "-----BEGIN OPENSSH PRIVATE KEY-----\nprivate",
    "a/cv.txt": "",
    ".well-known/security.txt": "",
  });
  const outside = path.join(tempFolder({ "b.txt": "private" }), "b.txt");
  const links = {
    env: "../.env",
    plan: "../_drafts/plan.txt",
    config: "../_config.yml",
    outside,
    up: "..",
    none: "nothing",
    resume: "cv.txt",
  };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(old, "a", name));
  const before = listFiles(old);
  const site = await moved(old);
  expect(site.published).toEqual([".well-known/security.txt", "a/cv.txt", "a/resume"]);
  expect(site.stdout).toMatch(/a\/outside[^]*a\/id_rsa/);
  expect(listFiles(old)).toEqual(before);
});

test.each([
  [["full"], "is not empty"],
  [["full/a.txt"], "is not a folder"],
  [["old/new", "--from", "old"], "is inside the old site"],
  [["link/new", "--from", "old"], "is inside the old site"],
  [["new", "--from", "nothing"], "no such file or folder: nothing"],
  [["new", "--from", "full"], "found no blog in full"],
  [["new", "--from", "full/a.txt"], "a folder or a WordPress export"],
  [["new", "--from", "broken"], "cannot read hugo.toml:2 of the old site"],
  [["deep/new", "--from", "old", "--theme", "./none.tgz"], "Nothing was left"],
  [["empty", "--from", "old", "--theme", "./none.tgz"], "Nothing was left"],
])("%j fails, and changes nothing", async (args, message) => {
  const cwd = tempFolder({ "full/a.txt": "a", "old/a.md": post(), "broken/hugo.toml": 'a = 1\nb = "' });
  fs.mkdirSync(path.join(cwd, "empty"));
  fs.symlinkSync(path.join(cwd, "old"), path.join(cwd, "link"), "junction");
  const before = fs.readdirSync(cwd, { recursive: true });
  expect(await init(cwd, ...args)).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  expect(fs.readdirSync(cwd, { recursive: true })).toEqual(before);
});

test("an interruption leaves nothing", async () => {
  const cwd = tempFolder();
  const fill = async () => {
    fs.writeFileSync(path.join(cwd, "blog/a.md"), "");
    process.listeners("SIGINT").at(-1)!("SIGINT");
  };
  await expect(fillOrUndo(path.join(cwd, "blog"), fill)).rejects.toThrow("interrupted");
  expect(fs.readdirSync(cwd)).toEqual([]);
});
