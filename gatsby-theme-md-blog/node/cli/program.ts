import { createRequire } from "node:module";
import { Command } from "commander";
import { checkCommand } from "./check.js";
import { ejectCommand } from "./eject.js";
import { importCommand } from "./import.js";
import { newCommand } from "./new.js";

const { version } = createRequire(import.meta.url)("../../package.json") as { version: string };

/** Each command imports its work when it runs, so that `--help` answers at once. */
export function createProgram(): Command {
  const program = new Command("md-blog")
    .description("Tools for a blog that runs on gatsby-theme-md-blog.")
    .version(version, "-v, --version")
    .showHelpAfterError("Add --help to see the usage.")
    .addHelpText("after", "\nExit codes: 0 done, 1 failed or found errors, 2 wrong usage.")
    .exitOverride();
  for (const command of [newCommand(), checkCommand(), ejectCommand(), importCommand()]) {
    program.addCommand(command.copyInheritedSettings(program));
  }
  return program;
}
