import path from "node:path";
import { Command } from "commander";
import type { InitOptions } from "../import/init/init-site.js";

/** A path as it is typed in a shell. */
const typed = (file: string): string => (/^[\w./\\:@-]+$/.test(file) ? file : `"${file}"`);

async function init(folder: string, options: InitOptions): Promise<void> {
  const [{ initSite }, { describeLeftovers }, { checkNewSite }] = await Promise.all([
    import("../import/init/init-site.js"),
    import("../import/init/summary.js"),
    import("./check.js"),
  ]);
  const leftovers = await initSite(folder, options, console.log);
  console.log("The site is written. Checking its posts\n");
  const hasErrors = await checkNewSite(path.resolve(folder));
  const commands = [
    `cd ${typed(folder)}`,
    ...(options.install ? [] : ["npm install"]),
    ...(options.from ? ["npm run md-blog -- check --against <the old site's sitemap.xml or output folder>"] : []),
    "npm start",
  ];
  const next = hasErrors ? "The errors above stop a build until they are mended. Next:" : "Next:";
  console.log(
    ["", ...describeLeftovers(leftovers).map((line) => `${line}\n`), next, ...commands.map((line) => `  ${line}`)].join(
      "\n",
    ),
  );
}

export function initCommand(): Command {
  return new Command("init")
    .description("make a new blog, empty or from an old one")
    .argument("<folder>", "where to write it: a new folder, or an empty one")
    .option("--from <old site>", "the folder of the old site's source, or a WordPress export")
    .option("--theme <npm spec>", "where to install the theme from (default: this copy, packed into the site)")
    .option("--no-install", "do not run npm install")
    .action(init);
}
