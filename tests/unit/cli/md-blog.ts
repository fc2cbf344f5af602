import { spawnSync } from "node:child_process";
import { mdBlogBin } from "../../support/gatsby.js";

/** Runs the compiled command in a folder. */
export function mdBlog(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [mdBlogBin, ...args], { cwd, encoding: "utf8" });
  return { code: status, stdout: stdout.replaceAll("\\", "/"), stderr: stderr.replaceAll("\\", "/") };
}

export const siteWith = (options = {}) => ({
  "gatsby-config.mjs": `export default { plugins: [{ resolve: "gatsby-theme-md-blog", options: ${JSON.stringify(options)} }] };`,
});
