import fs from "node:fs";
import path from "node:path";
import { readManifest, root, runTool } from "./run.mjs";

const has = (...parts) => fs.existsSync(path.join(root, ...parts));

// Each package manager writes its file last, so an interrupted install has none.
const NPM_STATE = ".package-lock.json";
const STATE_FILES = [NPM_STATE, ".yarn-state.yml", ".yarn-integrity", ".modules.yaml"];

function isInstalled(names) {
  const finished = STATE_FILES.some((file) => has("node_modules", file));
  return finished && names.every((name) => has("node_modules", name, "package.json"));
}

/** `gatsby new` deletes yarn.lock for a user of npm, and `npm install` rewrites it in an older format. */
function usesYarn() {
  if (has("node_modules", NPM_STATE) || has("package-lock.json") || !has("yarn.lock")) return false;
  return fs.readFileSync(path.join(root, "yarn.lock"), "utf8").includes("__metadata:");
}

function installCommand({ packageManager = "" }) {
  const [, yarnVersion] = /^yarn@([\d.]+)/.exec(packageManager) ?? [];
  if (!yarnVersion || !usesYarn()) return "npm install --include=dev --no-audit --no-fund";
  if (runTool("corepack yarn --version", "ignore")) return "corepack yarn install";
  // Node 25 and later come without corepack.
  return `npm exec --yes --package=@yarnpkg/cli-dist@${yarnVersion} -- yarn install`;
}

/** Installs the packages, if any is missing, with the package manager that this copy already uses. */
export function installMissing({ withDevelopmentTools }) {
  const manifest = readManifest(root);
  const wanted = { ...manifest.dependencies, ...(withDevelopmentTools && manifest.devDependencies) };
  if (isInstalled(Object.keys(wanted))) return true;
  const command = installCommand(manifest);
  console.log(`Installing packages: ${command}`);
  return runTool(command);
}
