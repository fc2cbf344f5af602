import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, expect, test, vi } from "vitest";
import { ContentCache } from "../../../gatsby-theme-md-blog/node/content/cache.js";
import { readContent } from "../../../gatsby-theme-md-blog/node/content/read-content.js";
import { resolveSettings } from "../../../gatsby-theme-md-blog/node/options/settings.js";
import { writeOutputs } from "../../../gatsby-theme-md-blog/node/outputs/write-outputs.js";
import { tempFolder, writeFiles } from "../../support/folders.js";
import { runOn } from "../../support/pipeline.js";

afterEach(() => vi.unstubAllEnvs());

const AS_TEST = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgSign=false"];
const git = (cwd, ...args) => execFileSync("git", [...AS_TEST, ...args], { cwd, stdio: "pipe" });
const post = (title, keys = "date: 2020-01-01", body = "Text.") => `---\ntitle: ${title}\n${keys}\n---\n${body}`;
const [A, B] = ["content/posts/a.md", "content/posts/b.md"];

function commit(root, year, files = {}) {
  writeFiles(root, files);
  git(root, "init");
  git(root, "add", "--all");
  git(root, "commit", "-m", "Save", `--date=${year}-06-01T23:30:00Z`);
  return root;
}

/** The day of each post's update, by its title. */
async function read(root, options = {}, cache?) {
  const settings = resolveSettings({ updated: "git", ...options }, { root });
  const { entries, problems } = await readContent(settings, { now: new Date(), showUnpublished: false, cache });
  const days = Object.fromEntries(entries.map(({ title, updated }) => [title, updated?.day ?? null]));
  return { ...days, ...(problems.length && { problems: problems.map(({ message }) => message) }) };
}

test("a post takes its last commit's day in the site's zone, unless it has its own or is untracked", async () => {
  const root = commit(tempFolder(), 2021, {
    [A]: post("a"),
    [B]: post("b"),
    "content/posts/own.md": post("own", "date: 2020-01-01\nupdated: 2020-02-02"),
    "content/posts/later.md": post("later", "date: 2024-01-01"),
    "content/posts/back.md": post("back"),
  });
  fs.rmSync(path.join(root, "content/posts/back.md"));
  commit(root, 2022, { [B]: post("b", undefined, "More.") });
  writeFiles(root, { "content/posts/new.md": post("new"), "content/posts/back.md": post("back") });
  expect(await read(root, { timeZone: "Asia/Tokyo" })).toEqual({
    a: "2021-06-02",
    b: "2022-06-02",
    own: "2020-02-02",
    later: "2024-01-01",
    new: null,
    back: null,
  });
  expect(await read(root, { updated: undefined })).toMatchObject({ a: null });
});

test("a commit shows through the content cache", async () => {
  const root = commit(tempFolder(), 2021, { [A]: post("a") });
  writeFiles(root, { [A]: post("a", undefined, "More.") });
  const cache = new ContentCache(path.join(tempFolder(), "content"), "");
  expect(await read(root, {}, cache)).toEqual({ a: "2021-06-01" });
  expect(await read(commit(root, 2022), {}, cache)).toEqual({ a: "2022-06-01" });
});

test("any name is found, whatever the git config", async () => {
  const names = ["é ü", "e\u0301x", "日本語", "-a", "[a]", "A", "12 b/index"];
  if (process.platform !== "win32") names.push('"q"', "a\tb", "\nc", ":(top)*", "d\\e");
  const files = Object.fromEntries(
    names.map((name, at) => [`[p]/${name}.md`, post(at, `date: 2020-01-01\nslug: p${at}`)]),
  );
  const root = commit(tempFolder(), 2021, files);
  for (const [key, value] of Object.entries({ "log.showRoot": "false", "log.follow": "true", "color.ui": "always" })) {
    git(root, "config", key, value);
  }
  expect(Object.values(await read(root, { contentPath: "[p]" }))).toEqual(names.map(() => "2021-06-01"));
});

test("a merge counts only for what was edited in it", async () => {
  const root = commit(tempFolder(), 2021, { [A]: post("a"), [B]: post("b") });
  git(root, "switch", "-c", "side");
  commit(root, 2022, { [A]: post("a", undefined, "More.") });
  git(root, "switch", "-");
  git(root, "merge", "--no-ff", "--no-commit", "side");
  commit(root, 2023, { [B]: post("b", undefined, "More.") });
  expect(await read(root)).toEqual({ a: "2022-06-01", b: "2023-06-01" });
});

test("content may be above the site, behind a link, or in a repository of its own", async () => {
  const linked = commit(tempFolder(), 2022, { "b.md": post("b") });
  const top = commit(tempFolder(), 2021, { "writing/a.md": post("a"), "site/package.json": "{}" });
  const root = path.join(top, "site");
  commit(path.join(root, "content/pages"), 2023, { "c.md": post("c") });
  fs.symlinkSync(linked, path.join(top, "writing/linked"), "junction");
  vi.stubEnv("GIT_DIR", path.join(top, ".git"));
  expect(await read(root, { contentPath: "../writing" })).toEqual({
    a: "2021-06-01",
    b: "2022-06-01",
    c: "2023-06-01",
  });
});

test.each([
  [1, { a: null, b: null }, "2 of the files"],
  [2, { a: null, b: "2023-06-01" }, "1 of the files"],
])("a clone of depth %i gives %j, and a warning", async (depth, days, count) => {
  const origin = commit(tempFolder(), 2021, { [A]: post("a") });
  commit(origin, 2022, { [B]: post("b") });
  commit(origin, 2023, { [B]: post("b", undefined, "More.") });
  const root = tempFolder();
  git(root, "clone", `--depth=${depth}`, pathToFileURL(origin).href, ".");
  expect(await read(root)).toEqual({ ...days, problems: [expect.stringMatching(`${count}.*shallow clone`)] });
});

test("no repository, no commit and no git give nothing, and a broken repository a warning", async () => {
  const root = tempFolder({ [A]: post("a") });
  expect(await read(root)).toEqual({ a: null });
  git(root, "init");
  expect(await read(root)).toEqual({ a: null });
  commit(root, 2021);
  vi.stubEnv("PATH", tempFolder());
  expect(await read(root)).toEqual({ a: null });
  vi.unstubAllEnvs();
  writeFiles(root, { ".git/config": "[" });
  expect(await read(root)).toEqual({ a: null, problems: [expect.stringContaining("could not read the repository")] });
});

test("the feeds and the sitemap have the date", async () => {
  const root = commit(tempFolder(), 2021, { [A]: post("a") });
  const site = { root, siteMetadata: { siteUrl: "https://example.org" } };
  const { run, entries } = await runOn(resolveSettings({ updated: "git", socialCards: false }, site));
  await writeOutputs(run.outputs, { plan: run.blog.plan, entries, pages: [{ path: "/a/", isOwn: true }] });
  for (const name of ["atom.xml", "feed.json", "sitemap.xml"]) {
    expect(fs.readFileSync(path.join(root, "public", name), "utf8")).toContain("2021-06-01T23:30:00");
  }
});
