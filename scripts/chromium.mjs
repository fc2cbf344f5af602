import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

/** The first of these programs that is on the PATH. */
export function findOnPath(names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find((file) => fs.existsSync(file));
}

/** The path of Chromium: from `CHROME_PATH`, the PATH, or Playwright's own download. */
export async function findChromium() {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH;
  const { chromium } = await import("playwright-core");
  return findOnPath(NAMES) ?? [chromium.executablePath()].find((file) => fs.existsSync(file));
}

const run = (command, ...args) => execFileSync(command, args, { stdio: "inherit" });

export const canInstallPackages = () => process.getuid?.() === 0 && fs.existsSync("/etc/debian_version");

export function installPackages(...args) {
  run("apt-get", "update");
  run("apt-get", "install", "--yes", ...args);
}

export async function ensureChromium() {
  if (await findChromium()) return;
  if (canInstallPackages()) {
    installPackages("chromium");
  } else {
    const playwright = path.dirname(createRequire(import.meta.url).resolve("playwright-core/package.json"));
    run(process.execPath, path.join(playwright, "cli.js"), "install", "chromium");
  }
}
