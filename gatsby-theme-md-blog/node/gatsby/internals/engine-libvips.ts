import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { sharpPackage } from "../../assets/images/sharp.js";
import { engineFolder } from "./engine.js";

/**
 * Gatsby bundles sharp's addon as `assets/lib/*.node` and knows only of sharp 0.32, which held libvips itself. A later
 * addon looks for it in `../../sharp-libvips-<platform>/lib`. On Windows it lies beside the addon, and is bundled.
 */
export function copyLibvipsToEngine(root: string): void {
  const { file, optionalDependencies = {} } = sharpPackage();
  for (const name of Object.keys(optionalDependencies).filter((one) => one.startsWith("@img/sharp-libvips-"))) {
    const installed = createRequire(file)
      .resolve.paths(name)
      ?.map((folder) => path.join(folder, name, "lib"))
      .find((folder) => fs.existsSync(folder));
    if (!installed) continue;
    const copy = path.join(engineFolder(root), path.basename(name), "lib");
    fs.rmSync(copy, { recursive: true, force: true });
    fs.cpSync(installed, copy, { recursive: true, dereference: true });
  }
}
