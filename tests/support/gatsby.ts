import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { repository, writeFiles } from "./folders.js";

export const gatsbyBin = path.join(repository, "node_modules/gatsby/cli.js");
export const mdBlogBin = path.join(repository, "gatsby-theme-md-blog/bin.mjs");

/** Starts a program as a user's shell would: without the variables of the test runner and of npm. */
export function start(command: string, args: string[], { cwd = repository, env = {} } = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV$|TEST$|npm_)/.test(name));
  const child = spawn(command, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), CI: "true", GATSBY_TELEMETRY_DISABLED: "1", ...env },
    detached: process.platform !== "win32",
  });
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (log += chunk));
  const output = () => stripVTControlCharacters(log);
  const done = new Promise<{ code: number | null; log: string }>((resolve, reject) => {
    child.on("error", reject).on("close", (code) => resolve({ code, log: output() }));
  });
  /** Ends the program and its children. */
  const kill = () => {
    if (child.exitCode !== null || child.signalCode !== null) return done;
    if (process.platform === "win32") spawn("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
    else process.kill(-child.pid!, "SIGKILL");
    return done;
  };
  return { done, output, kill };
}

export const run = (...args: Parameters<typeof start>) => start(...args).done;

/** A fresh site in `.tmp`, where it finds the repository's packages: tests/fixtures/<name>, if any, plus `files`. */
export function createSite(name: string, files = {}) {
  const root = path.join(repository, ".tmp/sites", name);
  const fixture = path.join(repository, "tests/fixtures", name);
  fs.rmSync(root, { recursive: true, force: true });
  writeFiles(root, { "package.json": JSON.stringify({ name, private: true, dependencies: { gatsby: "*" } }) });
  if (fs.existsSync(fixture)) fs.cpSync(fixture, root, { recursive: true });
  writeFiles(root, files);
  return root;
}

/** Makes the next build start from nothing, except webpack's cache, which is most of a small site's build. */
export function forgetBuild(root: string) {
  const cache = path.join(root, ".cache");
  const cached = fs.existsSync(cache) ? fs.readdirSync(cache).filter((name) => name !== "webpack") : [];
  for (const item of [path.join(root, "public"), ...cached.map((name) => path.join(cache, name))]) {
    fs.rmSync(item, { recursive: true, force: true });
  }
}

export function tryBuild(root: string, { args = [] as string[], env = {} } = {}) {
  return run(process.execPath, [gatsbyBin, "build", ...args], { cwd: root, env });
}

/** Builds a site and gives the log. Throws the log if the build fails. */
export async function build(root: string, options = {}) {
  const { code, log } = await tryBuild(root, options);
  if (code !== 0) throw new Error(`gatsby build failed in ${root}:\n${log}`);
  return log;
}

/** The text of a built file. A path that ends in a slash is a page. */
export function readBuilt(root: string, sitePath: string) {
  return fs.readFileSync(path.join(root, "public", sitePath.replace(/\/$/, "/index.html")), "utf8");
}
