import { execSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { compileTheme } from "../scripts/compile.mjs";

export const benchFolder = fileURLToPath(new URL(".", import.meta.url));
export const repository = path.resolve(benchFolder, "..");
/** Sites made here see the benchmark's packages first, and then the repository's. */
export const workspace = path.join(repository, ".tmp", "bench");

/** A file of one of those packages. */
export const packageFile = (name) => createRequire(path.join(workspace, "package.json")).resolve(name);

// The stock plugins bring second copies of these, and two copies of sharp clash.
const FROM_THE_REPOSITORY = ["sharp", "gatsby-sharp", "gatsby-plugin-utils", "gatsby-core-utils"];

/** Installs the packages of one folder's package.json in another, unless they are there. */
export function installPackages(from, into) {
  const manifest = fs.readFileSync(path.join(from, "package.json"), "utf8");
  const stamp = path.join(into, "node_modules", ".installed");
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === manifest) return;
  fs.mkdirSync(into, { recursive: true });
  fs.writeFileSync(path.join(into, "package.json"), manifest);
  // With no peers, so that every site runs on the repository's Gatsby and React.
  execSync("npm install --prefix . --legacy-peer-deps --ignore-scripts --no-package-lock --no-audit --no-fund", {
    cwd: into,
    stdio: ["ignore", 2, 2],
  });
  fs.writeFileSync(stamp, manifest);
}

/** Installs what is missing, and compiles the theme so that its present code is what is measured. */
export function prepareWorkspace() {
  installPackages(benchFolder, workspace);
  for (const name of FROM_THE_REPOSITORY) {
    fs.rmSync(path.join(workspace, "node_modules", name), { recursive: true, force: true });
  }
  if (!compileTheme()) throw new Error("The theme does not compile.");
}
