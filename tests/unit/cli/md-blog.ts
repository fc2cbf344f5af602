import { format } from "node:util";
import { vi } from "vitest";
import { runProgram } from "../../../gatsby-theme-md-blog/node/cli/program.js";

/** Runs the command in a folder, in this process. Await each call before the next. */
export async function mdBlog(cwd: string, ...args: string[]) {
  const printed = { stdout: "", stderr: "" };
  const write = (stream: keyof typeof printed) => (text: unknown) => {
    printed[stream] += String(text).replaceAll("\\", "/");
    return true;
  };
  const spies = [
    vi.spyOn(process.stdout, "write").mockImplementation(write("stdout")),
    vi.spyOn(process.stderr, "write").mockImplementation(write("stderr")),
    vi.spyOn(console, "log").mockImplementation((...parts) => write("stdout")(`${format(...parts)}\n`)),
    vi.spyOn(console, "error").mockImplementation((...parts) => write("stderr")(`${format(...parts)}\n`)),
  ];
  const before = process.cwd();
  process.chdir(cwd);
  try {
    await runProgram(args);
    return { code: process.exitCode ?? 0, ...printed };
  } finally {
    process.exitCode = 0;
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
  }
}

export const siteWith = (options = {}) => ({
  "gatsby-config.mjs": `export default { plugins: [{ resolve: "gatsby-theme-md-blog", options: ${JSON.stringify(options)} }] };`,
});
