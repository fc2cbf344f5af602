import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { listFiles, tempFolder } from "../../support/folders.js";
import { mdBlog } from "../cli/md-blog.js";

export const post = (head = "", body = "Text.") => `---\ntitle: Tea\ndate: 2020-03-02\n${head}\n---\n${body}\n`;

/** Runs init with neither a pack nor an install. */
export const init = (cwd: string, ...args: string[]) => mdBlog(cwd, "init", "--no-install", "--theme=1.0.0", ...args);

/** Moves an old site, given as its files or its path, and reads the new one. */
export async function moved(old) {
  const from = typeof old === "string" ? old : tempFolder(old);
  const root = path.join(tempFolder(), "blog");
  const { code, stdout, stderr } = await init(path.dirname(root), "blog", "--from", from);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  const { default: config } = await import(pathToFileURL(path.join(root, "gatsby-config.mjs")).href);
  const { posts, problems } = JSON.parse((await mdBlog(root, "check", "--json")).stdout);
  const files = listFiles(root);
  return {
    root,
    stdout,
    config,
    options: config.plugins[0].options,
    problems,
    files,
    published: files.flatMap((file) => /^static\/(.*)/.exec(file)?.[1] ?? []),
    urls: posts.flatMap((one) => (one.public ? `${one.kind} ${one.url}` : [])).sort(),
    read: (file: string) => fs.readFileSync(path.join(root, file), "utf8"),
  };
}
