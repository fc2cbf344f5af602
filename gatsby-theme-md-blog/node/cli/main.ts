import { CommanderError } from "commander";
import { describeError } from "../problems/problem.js";
import { createProgram } from "./program.js";

const FAILURE = 1;
const WRONG_USAGE = 2;

// `md-blog eject --list | head` closes the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
  } else {
    console.error(`error: ${describeError(error)}`);
    process.exitCode = FAILURE;
  }
}
