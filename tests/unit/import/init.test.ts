import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { fillOrUndo } from "../../../gatsby-theme-md-blog/node/import/init/new-folder.js";
import repositoryManifest from "../../../package.json" with { type: "json" };
import { listFiles, tempFolder, writeFiles } from "../../support/folders.js";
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

test.each([[[]], [["sites/notes.txt"]], [["sites/blog/content/posts/mine.md"]], [["sites/blog/content/posts/a.md"]]])(
  "an interruption undoes all but %j, saved meanwhile",
  async (saved) => {
    const cwd = tempFolder();
    const fill = async ({ write }) => {
      for (const file of ["content/posts/a.md", "static/img/b.svg"]) write(file, "");
      writeFiles(cwd, Object.fromEntries(saved.map((file) => [file, "Mine"])));
      process.listeners("SIGINT").at(-1)!("SIGINT");
    };
    await expect(fillOrUndo(path.join(cwd, "sites/blog"), fill)).rejects.toThrow("interrupted");
    expect(listFiles(cwd)).toEqual(saved);
    expect(fs.readdirSync(cwd, { recursive: true })).toHaveLength(saved[0]?.split("/").length ?? 0);
  },
);

test.each([
  ["a folder of Markdown", {}],
  ["Hugo", { "hugo.toml": 'title = "Notes"' }],
  ["Gatsby", { "gatsby-config.js": "module.exports = {};" }],
])("hidden files and tools' folders in the static folder of %s are listed", async (_name, config) => {
  const unlisted = { "static/.DS_Store": "", ".gitignore": "", "node_modules/a/a.js": "" };
  const listed = { "static/dotfiles/.vimrc": "", "static/demo/node_modules/a.js": "" };
  const site = await moved({ ...config, ...unlisted, ...listed, "content/posts/tea.md": post() });
  expect(site.stdout.match(/^Not copied.*/gm)).toEqual([
    "Not copied, as folders of tools: static/demo/node_modules.",
    "Not copied, as hidden files: static/dotfiles/.vimrc.",
  ]);
});

test.runIf(process.platform === "linux")("a name that is not UTF-8 is listed, and the rest is copied", async () => {
  const old = tempFolder(jekyll);
  const latin1 = (name) => Buffer.concat([Buffer.from(`${old}/`), Buffer.from(name, "latin1")]);
  fs.writeFileSync(latin1("_posts/2020-03-03-café.md"), post());
  fs.mkdirSync(latin1("été"));
  fs.symlinkSync(latin1("été"), path.join(old, "summer"));
  const site = await moved(old);
  expect(site.urls).toEqual(["post /2020/03/02/tea.html"]);
  expect(site.stdout).toContain("not UTF-8: _posts/2020-03-03-caf\uFFFD.md, \uFFFDt\uFFFD.");
});

test("the copy of a read-only post can be edited", async () => {
  const old = tempFolder(jekyll);
  fs.chmodSync(path.join(old, "_posts/2020-03-02-tea.md"), 0o444);
  const { root } = await moved(old);
  expect(fs.statSync(path.join(root, "content/posts/2020-03-02-tea.md")).mode & 0o200).toBe(0o200);
});

test.each([
  [["content/posts/tea.md"], ["notes/plans.md", "content/notes/diary.md", "ideas.md", "static/raw.md"], {}],
  [["posts/tea.md", "pages/me.md"], ["notes/plans.md"], {}],
  [["src/blog/tea.md"], ["src/emails/hello.md", "src/blog/drafts/next.md"], {}],
  [["content/tea.md"], ["notes/plans.md"], {}],
  [["log/tea.md"], ["ideas.md"], { "package.json": "{}" }],
  [[], ["log/tea.md", "diary/monday.md"], { Makefile: "" }],
  [["tea.md", "trips/lisbon.md"], ["private/plans.md", "TODO.md"], {}],
])("of an unknown site, %j is published and %j is listed", async (published, listed, others) => {
  const site = await moved({
    ...others,
    ...Object.fromEntries([...published, ...listed].map((file) => [file, post()])),
  });
  const names = (paths) => paths.map((one) => path.posix.basename(one, ".md")).sort();
  expect(names(site.urls)).toEqual(names(published));
  expect(site.stdout).toContain(`may not be meant for the blog: ${listed.toSorted().join(", ")}.`);
});
