import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { binOf, root } from "./run.mjs";

const theme = path.join(root, "gatsby-theme-md-blog");
const [source, dist] = [path.join(theme, "node"), path.join(theme, "dist")];

/** tsc leaves behind the output of a file that was renamed or deleted. */
function removeStaleOutput() {
  for (const file of fs.readdirSync(dist, { recursive: true })) {
    const original = file.replace(/\.(d\.ts|js)$/, ".ts");
    if (original !== file && !fs.existsSync(path.join(source, original))) fs.rmSync(path.join(dist, file));
  }
}

/** Compiles the theme's node/ to dist/. There is nothing to do where the theme came compiled, as a package. */
export function compileTheme() {
  if (!fs.existsSync(source)) return true;
  const args = [binOf("typescript", "tsc"), "--project", path.join(theme, "tsconfig.build.json")];
  // To stderr, because `npm pack --json` shares its stdout with this.
  const { status } = spawnSync(process.execPath, args, { stdio: ["ignore", process.stderr, process.stderr] });
  if (fs.existsSync(dist)) removeStaleOutput();
  return status === 0;
}
