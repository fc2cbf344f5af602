import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { describeError } from "../problems/problem.js";
import { checkCommand } from "./check.js";
import { ejectCommand } from "./eject.js";
import { importCommand } from "./import.js";
import { initCommand } from "./init.js";
import { newCommand } from "./new.js";

const FAILURE = 1;
const WRONG_USAGE = 2;

const { version } = createRequire(import.meta.url)("../../package.json") as { version: string };

/** Each command imports its work when it runs, so that `--help` answers at once. */
export function createProgram(): Command {
  const program = new Command("md-blog")
    .description("Tools for a blog that runs on gatsby-theme-md-blog.")
    .version(version, "-v, --version")
    .showHelpAfterError("Add --help to see the usage.")
    .addHelpText("after", "\nExit codes: 0 done, 1 failed or found errors, 2 wrong usage.")
    .exitOverride();
  for (const command of [newCommand(), checkCommand(), ejectCommand(), importCommand(), initCommand()]) {
    program.addCommand(command.copyInheritedSettings(program));
  }
  return program;
}

/** Runs one command line, and sets the exit code. */
export async function runProgram(args: string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
    } else {
      console.error(`error: ${describeError(error)}`);
      process.exitCode = FAILURE;
    }
  }
}
