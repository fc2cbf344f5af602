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
    const from = file.startsWith(`browser${path.sep}`) ? theme : source;
    if (original !== file && !fs.existsSync(path.join(from, original))) fs.rmSync(path.join(dist, file));
  }
}

/** Compiles the theme's node/ and browser/ to dist/. There is nothing to do where the theme came compiled, as a package. */
export function compileTheme() {
  if (!fs.existsSync(source)) return true;
  const results = ["tsconfig.build.json", "browser/tsconfig.json"].map((project) => {
    const args = [binOf("typescript", "tsc"), "--project", path.join(theme, project), "--noCheck"];
    // To stderr, because `npm pack --json` shares its stdout with this.
    return spawnSync(process.execPath, args, { stdio: ["ignore", process.stderr, process.stderr] });
  });
  if (fs.existsSync(dist)) removeStaleOutput();
  return results.every(({ status }) => status === 0);
}
