import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const readManifest = (folder) => JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));

/** Runs npm or corepack, which on Windows are batch files that only a shell can start. Says whether it succeeded. */
export function runTool(commandLine, stdio = "inherit") {
  return spawnSync(commandLine, { cwd: root, stdio, shell: true }).status === 0;
}

/** The file behind a command of an installed package. */
export function binOf(packageName, command = packageName) {
  const folder = path.join(root, "node_modules", packageName);
  const { bin } = readManifest(folder);
  return path.join(folder, typeof bin === "string" ? bin : bin[command]);
}
