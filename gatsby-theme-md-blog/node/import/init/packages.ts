import { spawn, type StdioOptions } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { withSlashes } from "../../fs/folders.js";
import { THEME } from "../../fs/theme-name.js";
import { PIN_FIELDS } from "../../options/pins.js";
import type { NewFolder } from "./new-folder.js";

const PEERS = { gatsby: "^5.16.1", react: "^18.3.1", "react-dom": "^18.3.1" };
/** An install from git gets the repository's root, which holds the theme. */
const REPOSITORY_PACKAGE = "gatsby-starter-md-blog";
const GIT_SPEC = /^(git[+:@]|(github|gitlab|bitbucket):)|\.git(#|$)|^[\w-]+\/[\w.-]+(#.*)?$/;
const VENDOR = "vendor";

const themeFolder = fileURLToPath(new URL("../../..", import.meta.url));

/** On Windows only a shell can start npm, so the command is a constant and each path goes in `cwd` or `env`. */
async function npm(
  command: string,
  options: { cwd: string; env?: NodeJS.ProcessEnv; stdio: StdioOptions },
  signal?: AbortSignal,
): Promise<void> {
  const settings = { ...options, env: { ...process.env, ...options.env } };
  // Elsewhere a shell would take the signal that is meant for npm, and leave that running.
  const child =
    process.platform === "win32"
      ? spawn(`npm ${command}`, { ...settings, shell: true })
      : spawn("npm", command.split(" "), settings);
  // Not spawn's own `signal`, which gives up before npm has stopped writing.
  signal?.addEventListener("abort", () => child.kill());
  const [complaint] = await Promise.all([child.stderr ? text(child.stderr) : "", once(child, "close")]);
  if (child.exitCode !== 0)
    throw new Error(`npm ${command.split(" ")[0]} failed${complaint && `:\n${complaint.trim()}`}`);
}

/** The theme as an entry of `dependencies`. With no `spec`, it is the running copy, packed into the site. */
export async function themeDependency(spec: string | undefined, { write }: NewFolder): Promise<Record<string, string>> {
  const local = spec && path.resolve(spec.replace(/^file:/, ""));
  const found = local && fs.statSync(local, { throwIfNoEntry: false });
  if (local && found && found.isDirectory()) return { [THEME]: `file:${withSlashes(local)}` };
  if (spec && !found) {
    if (/^(file:|\.{1,2}[\\/]|[\\/]|[a-z]:\\)|^[^:]*\.tgz$/i.test(spec))
      throw new Error(`no such file or folder: ${spec}`);
    if (GIT_SPEC.test(spec)) return { [REPOSITORY_PACKAGE]: spec };
    return { [THEME]: spec === THEME ? "latest" : spec.replace(`${THEME}@`, "") };
  }
  const vendor = (tarball: string): Record<string, string> => {
    const file = `${VENDOR}/${path.basename(tarball)}`;
    write(file, { copyOf: tarball });
    return { [THEME]: `file:${file}` };
  };
  if (local) return vendor(local);
  const temp = fs.mkdtempSync(path.join(os.tmpdir(), "md-blog-pack-"));
  try {
    // It is compiled, or it would not be running, and an installed copy has no script to compile it with.
    const env = { npm_config_pack_destination: temp };
    await npm("pack --ignore-scripts --loglevel=error", { cwd: themeFolder, env, stdio: ["ignore", "ignore", "pipe"] });
    return vendor(path.join(temp, fs.readdirSync(temp).join()));
  } finally {
    fs.rmSync(temp, { recursive: true, force: true });
  }
}

/** The text of package.json. */
export function manifestSource(root: string, theme: Record<string, string>, hasPathPrefix: boolean): string {
  const flag = hasPathPrefix ? " --prefix-paths" : "";
  const manifest = {
    name:
      path
        .basename(root)
        .toLowerCase()
        .match(/[a-z\d]+/g)
        ?.join("-") ?? "blog",
    private: true,
    scripts: {
      start: "gatsby develop",
      build: `gatsby build${flag}`,
      serve: `gatsby serve${flag}`,
      clean: "gatsby clean",
      "md-blog": "md-blog",
    },
    dependencies: { ...PEERS, ...theme },
    ...PIN_FIELDS.npm,
    ...PIN_FIELDS.yarn,
    ...PIN_FIELDS.pnpm,
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

export async function install({ root, adopt, signal }: NewFolder): Promise<void> {
  try {
    await npm("install --no-audit --no-fund --loglevel=error", { cwd: root, stdio: "inherit" }, signal);
  } finally {
    for (const made of ["node_modules", "package-lock.json"]) adopt(made);
  }
}
