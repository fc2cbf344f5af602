import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { inSite, isInside } from "../fs/folders.js";
import { memoized } from "../fs/memoize.js";
import type { Settings } from "../options/settings.js";
import { describeError, type Report } from "../problems/problem.js";
import type { Entry } from "./entry.js";
import { lastUpdate } from "./fields/dates.js";
import { inZone } from "./fields/shown-time.js";

interface Commit {
  instant: string;
  /** The oldest commit of a shallow clone seems to add every file, so its date says nothing of them. */
  isBoundary: boolean;
}

const LOG = [
  ...["--literal-pathspecs", "log", "-z", "--name-status", "--format=/%at %D", "--decorate=full"],
  // No commit comes before a later one of its line, whatever their clocks said.
  "--date-order",
  // A merge counts for the files that were edited in it.
  "-c",
  // The user's git config must not change the output.
  ...["--root", "--no-renames", "--no-follow", "--no-show-signature"],
  // A repository may have no commit yet.
  ...["--ignore-missing", "HEAD"],
];

/** The last commit of each file below `folder`, by its path in the repository. None for one that it deleted. */
async function lastCommits(root: string, folder: string): Promise<Map<string, Commit | undefined>> {
  // In a git hook these name the hook's repository, which need not be this one.
  const env = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined };
  const options = { cwd: root, env, maxBuffer: Infinity, windowsHide: true };
  const { stdout } = await promisify(execFile)("git", [...LOG, "--", inSite(folder, { root })], options);
  const commits = new Map<string, Commit | undefined>();
  let commit: Commit | undefined;
  // Either a commit's line, or a change's letters and its file.
  for (const [, seconds, names = "", change, file = ""] of stdout.matchAll(
    /\/(\d+) ([^\0]*)\0|([A-Z]+)\0([^\0]+)\0/g,
  )) {
    if (change) {
      const name = file.normalize("NFC");
      if (!commits.has(name)) commits.set(name, change.includes("D") ? undefined : commit);
    } else {
      const instant = new Date(Number(seconds) * 1000).toISOString();
      commit = { instant, isBoundary: names.split(", ").includes("grafted") };
    }
  }
  return commits;
}

/** Content may lie outside the site, in a submodule or behind a link, so each file's own repository is sought. */
function byRepository(entries: Entry[]): Map<string, { entry: Entry; file: string }[]> {
  const roots = new Map<string, string>();
  const rootOf = (folder: string): string =>
    memoized(roots, folder, () => {
      if (fs.existsSync(path.join(folder, ".git"))) return folder;
      return folder === path.dirname(folder) ? "" : rootOf(path.dirname(folder));
    });
  const groups = new Map<string, { entry: Entry; file: string }[]>();
  for (const entry of entries.filter(({ file }) => fs.existsSync(file))) {
    const file = fs.realpathSync.native(entry.file);
    const root = rootOf(path.dirname(file));
    if (root) memoized(groups, root, () => []).push({ entry, file });
  }
  return groups;
}

const folderAround = (folder: string, file: string): string =>
  isInside(file, folder) ? folder : folderAround(path.dirname(folder), file);

/** Gives each entry with no `updated` the date of its last commit. A commit changes no file, so this is never cached. */
export async function addGitDates(entries: Entry[], settings: Settings, report: Report): Promise<void> {
  for (const [root, files] of byRepository(entries.filter(({ updated }) => !updated))) {
    const warn = (cause: string, fix: string): void =>
      report({ severity: "warning", kind: "git-dates", message: `updated: "git" ${cause}`, fix });
    const name = root === settings.root ? "the repository" : `the repository in ${inSite(root, settings)}`;
    const folder = files.map(({ file }) => path.dirname(file)).reduce(folderAround);
    const commits = await lastCommits(root, folder).catch((error: NodeJS.ErrnoException & { stderr?: string }) => {
      if (error.code === "ENOENT") return;
      const [cause] = (error.stderr || describeError(error)).split("\n");
      warn(`could not read ${name}: ${cause}`, "Run git log there to see what git needs.");
    });

    let undated = 0;
    for (const { entry, file } of files) {
      const commit = commits?.get(inSite(file, { root }).normalize("NFC"));
      if (commit?.isBoundary) undated++;
      else if (commit) {
        const updated = inZone({ instant: commit.instant, day: commit.instant.slice(0, 10) }, settings.timeZone);
        entry.updated = lastUpdate({ date: entry.date, updated });
      }
    }
    if (undated) {
      const fix = "Run git fetch --unshallow before the build. In GitHub Actions, give checkout fetch-depth: 0.";
      warn(`has no date for ${undated} of the files, since ${name} is a shallow clone`, fix);
    }
  }
}
