// The scripts of package.json. This runs before anything is installed, so it imports no package.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { ensureChromium } from "./chromium.mjs";
import { compileTheme } from "./compile.mjs";
import { tryToInstallEngines } from "./engines.mjs";
import { installMissing } from "./install.mjs";
import { binOf, readManifest, root } from "./run.mjs";

// The theme's own check is in dist/, which may not be compiled yet.
const oldest = /[\d.]+/.exec(readManifest(root).engines?.node)?.[0] ?? "0";
if (process.versions.node.localeCompare(oldest, "en", { numeric: true }) < 0) {
  console.error(`This blog needs Node ${oldest} or later, and this is Node ${process.versions.node}.`);
  process.exit(1);
}

const [name, ...extra] = process.argv.slice(2);

function orExit(succeeded) {
  if (!succeeded) process.exit(1);
}

async function node(...args) {
  const child = spawn(process.execPath, args, { cwd: root, stdio: "inherit" });
  // Stopping this process must not leave a server behind.
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"];
  const forward = (signal) => child.kill(signal);
  for (const signal of signals) process.on(signal, forward);
  const [code] = await once(child, "exit");
  for (const signal of signals) process.off(signal, forward);
  if (code !== 0) process.exit(code ?? 1);
}

function prepare({ withDevelopmentTools = false } = {}) {
  orExit(installMissing({ withDevelopmentTools }));
  orExit(compileTheme());
}

async function prepareForTests() {
  prepare({ withDevelopmentTools: true });
  await ensureChromium();
}

const tasks = {
  async start() {
    prepare();
    await node(binOf("gatsby"), "develop", ...extra);
  },
  async build() {
    prepare();
    await node(binOf("gatsby"), "build", ...extra);
  },
  async init() {
    prepare();
    await node("gatsby-theme-md-blog/bin.mjs", "init", ...extra);
  },
  async test() {
    await prepareForTests();
    await node(binOf("eslint"), "--max-warnings=0", ".");
    await node(binOf("prettier"), "--check", ".");
    await node(binOf("typescript", "tsc"));
    await node(binOf("typescript", "tsc"), "--project", "gatsby-theme-md-blog/browser", "--noEmit");
    await node(binOf("vitest"), "run", "--project=unit", "--project=compiled", "--project=sites", ...extra);
  },
  async "test:unit"() {
    orExit(installMissing({ withDevelopmentTools: true }));
    await node(binOf("vitest"), extra.includes("--watch") ? "watch" : "run", "--project=unit", ...extra);
  },
  async "test:slow"() {
    await prepareForTests();
    tryToInstallEngines();
    await node(binOf("vitest"), "run", "--project=slow", ...extra);
  },
  async bench() {
    await prepareForTests();
    await node("bench/run.mjs", ...extra);
  },
  compile: () => orExit(compileTheme()),
  // A half-written change to the theme should not fail `yarn add`. Every other task reports it.
  postinstall: compileTheme,
};

await tasks[name]();
