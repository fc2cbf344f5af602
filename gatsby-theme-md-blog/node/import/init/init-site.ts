import fs from "node:fs";
import path from "node:path";
import { describeError } from "../../problems/problem.js";
import { configSource } from "./config-source.js";
import { newConfig } from "./new-config.js";
import { assertVacant, fillOrUndo } from "./new-folder.js";
import { openOrigin } from "./origins.js";
import { install, manifestSource, themeDependency } from "./packages.js";
import { readmeSource, type Leftovers } from "./summary.js";

export interface InitOptions {
  /** The old site's folder, or an export. */
  from?: string;
  /** An npm spec. Default: the running copy. */
  theme?: string;
  install: boolean;
}

const IGNORED = ["node_modules/", "/.cache/", "/public/", ".env*", ".DS_Store"];

/** Writes a whole site into `folder` and installs it, or throws and leaves nothing. `say` is told of each step. */
export async function initSite(folder: string, options: InitOptions, say: (line: string) => void): Promise<Leftovers> {
  const root = path.resolve(folder);
  if (options.from !== undefined && !fs.existsSync(options.from))
    throw new Error(`no such file or folder: ${options.from}`);
  assertVacant(root, options.from && path.resolve(options.from));
  const { site, left, writeContent } = openOrigin(options.from, say);

  return fillOrUndo(root, async (newFolder) => {
    const { write, pause } = newFolder;
    const notes = [...(site.notes ?? [])];
    const note = (sentence: string): void => void notes.push(sentence);
    await writeContent(newFolder, note);
    say("Writing the config");
    const config = await newConfig(site, root, note);
    await pause();
    if (!options.theme) say("Packing the theme");
    const theme = await themeDependency(options.theme, newFolder);
    const leftovers = { unread: site.unread, left, shortcodes: config.shortcodes, notes };
    write("gatsby-config.mjs", configSource(config));
    write("package.json", manifestSource(root, theme, Boolean(config.pathPrefix)));
    write(".gitignore", `${IGNORED.join("\n")}\n`);
    write("README.md", readmeSource(leftovers));
    await pause();
    if (options.install) {
      say("Installing packages with npm, which takes a minute or two");
      await install(newFolder).catch((cause: unknown) => {
        throw new Error(`${describeError(cause)}. Add --no-install to get the site and install it yourself.`, {
          cause,
        });
      });
    }
    return leftovers;
  });
}
