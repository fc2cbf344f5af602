import fs from "node:fs";
import path from "node:path";
import { repository, tempFolder } from "../../support/folders.js";
import { run } from "../../support/gatsby.js";

/** Runs a command that must succeed, and gives its output. */
export async function succeed(cwd: string, [command, ...args]: string[], env = {}) {
  const quick = { npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false" };
  const { code, log } = await run(command!, args, { cwd, env: { ...quick, ...env } });
  if (code !== 0) throw new Error(`${command} ${args.join(" ")} failed in ${cwd}:\n${log}`);
  return log;
}

/** A git repository outside the checkout that holds what a clone would: no dist, and no node_modules. */
export async function freshRepository() {
  const folder = tempFolder();
  const files = await succeed(repository, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of files.split("\0").filter((name) => name && fs.existsSync(path.join(repository, name)))) {
    fs.cpSync(path.join(repository, file), path.join(folder, file));
  }
  const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgSign=false"].flatMap((one) => [
    "-c",
    one,
  ]);
  for (const args of [["init"], ["add", "--all"], ["commit", "--message=Copy"]])
    await succeed(folder, ["git", ...settings, ...args]);
  return folder;
}

/** Calls md-blog as the docs do. */
export const mdBlog = (cwd: string, ...args: string[]) => succeed(cwd, ["npx", "--no", "--", "md-blog", ...args]);

/** The theme's tarball, as it would be published. */
export async function packTheme() {
  const folder = tempFolder();
  await succeed(path.join(repository, "gatsby-theme-md-blog"), ["npm", "pack", "--pack-destination", folder]);
  return path.join(folder, fs.readdirSync(folder).join());
}
