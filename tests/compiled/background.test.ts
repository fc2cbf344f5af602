import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { runInBackground } from "../../gatsby-theme-md-blog/dist/background/jobs.js";
import { tempBlog } from "../unit/outputs/blog.js";

const JOBS = JSON.stringify(new URL("../../gatsby-theme-md-blog/dist/background/jobs.js", import.meta.url));

function job(work: string) {
  const source = `import fs from "node:fs"; import { takeJob } from ${JOBS}; takeJob(${work});`;
  const { root } = tempBlog({ files: { "job.mjs": source } });
  return { root, script: pathToFileURL(path.join(root, "job.mjs")) };
}

test("a job gets its job and its environment, and gives its result", async () => {
  const { script } = job("async ({ word }) => [word, process.env.OTHER_WORD]");
  expect(await runInBackground(script, () => ({ word: "a" }), { OTHER_WORD: "b" })).toEqual(["a", "b"]);
});

test.each([
  ['async () => { throw new TypeError("no " + "ink") }', /^no ink$/],
  ["async () => process.exit(3)", /ended early with code 3/],
  ["() => new Promise(() => {})", /ended early/],
])("a job that fails says why: %s", async (work, message) => {
  await expect(runInBackground(job(work).script, () => ({}), {})).rejects.toThrow(message);
});

test("a job ends with the build that started it", async () => {
  const { root, script } = job(`({ file }) => new Promise(() => {
    fs.writeFileSync(file, "started");
    process.on("exit", () => fs.writeFileSync(file, "ended"));
    setTimeout(() => {}, 120_000);
  })`);
  const file = path.join(root, "state");
  const state = () => (fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "");
  const source = `import { runInBackground } from ${JOBS};
    await runInBackground(new URL(${JSON.stringify(script)}), () => (${JSON.stringify({ file })}), {});`;
  fs.writeFileSync(path.join(root, "build.mjs"), source);
  const build = spawn(process.execPath, [path.join(root, "build.mjs")]);
  await expect.poll(state, { timeout: 30_000 }).toBe("started");
  build.kill("SIGKILL");
  await expect.poll(state, { timeout: 30_000 }).toBe("ended");
});
