import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { sharpPackage } from "../assets/images/sharp.js";
import { THEME } from "../fs/theme-name.js";
import { PIN_FIELDS } from "../options/pins.js";

function packageManagerOf(root: string, sharpFile: string): keyof typeof PIN_FIELDS {
  if (sharpFile.includes(".pnpm")) return "pnpm";
  return fs.existsSync(path.join(root, "yarn.lock")) ? "yarn" : "npm";
}

/**
 * Gatsby's plugins ask for sharp 0.32, whose install script downloads its binary. That version will do, but pnpm 10 and
 * `--ignore-scripts` skip the script. Gives what to say in that case.
 */
export function missingPins(root: string, { file, version } = sharpPackage()): string | undefined {
  if (!version.startsWith("0.32.")) return undefined;
  try {
    createRequire(file)(file);
    return undefined;
  } catch {
    const lines = JSON.stringify(PIN_FIELDS[packageManagerOf(root, file)], null, 2).slice(2, -2);
    const cause = `${THEME} needs sharp, and sharp ${version} is installed without its binary.`;
    return `${cause} Add this to package.json, and install again:\n\n${lines}\n`;
  }
}
