import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { digest } from "../fs/digest.js";
import { lazily } from "../fs/memoize.js";

const codeFolder = fileURLToPath(new URL("..", import.meta.url));

/** A digest of the theme's build-time code. A version number would miss edits to the copy in a starter. */
export const themeVersion = lazily(() =>
  digest(
    ["../package.json", ...fs.readdirSync(codeFolder, { recursive: true, encoding: "utf8" })]
      .filter((name) => /\.js(on)?$/.test(name))
      .sort()
      .map((name) => fs.readFileSync(path.join(codeFolder, name), "utf8"))
      .join("\0"),
  ),
);
