import type { Entry } from "../../content/entry.js";
import { describeError, type Problem } from "../../problems/problem.js";

/** A failure of one of the user's plugins. */
export class PluginError extends Error {
  readonly fix: string | undefined;

  constructor(plugin: string, cause: unknown, fix?: string) {
    super(`the plugin ${plugin} failed: ${describeError(cause)}`, { cause });
    this.fix = fix;
  }

  toProblem(entry: Pick<Entry, "file">): Problem {
    return { severity: "error", kind: "plugin-failed", file: entry.file, message: this.message, fix: this.fix };
  }
}

/** Runs a plugin's code, and puts the plugin's name to whatever it throws. */
export async function blame<Result>(plugin: string, run: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await run();
  } catch (error) {
    throw error instanceof PluginError ? error : new PluginError(plugin, error);
  }
}
