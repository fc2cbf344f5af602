import fs from "node:fs";
import path from "node:path";
import { watch } from "chokidar";
import type { NodePluginArgs } from "gatsby";
import { authorsFile } from "../content/authors-file.js";
import { isInside } from "../fs/folders.js";
import { THEME } from "../fs/theme-name.js";
import { watchedFolders } from "../references/file-index.js";
import { foldersAwaitingCode } from "../shadows/public-keys.js";
import { shadowFolders } from "../shadows/shadowable.js";
import type { GatsbyContext } from "./context.js";
import { createRefresher } from "./internals/develop-events.js";

/** An editor's save, or a `git checkout`, is many events. */
const QUIET_MS = 25;
const NEVER_CONTENT = new Set(["node_modules", ".git", ".cache"]);

/** A file, or a folder that does not exist yet, is watched from the nearest folder above it. */
const nearestFolder = (place: string): string =>
  fs.statSync(place, { throwIfNoEntry: false })?.isDirectory() ? place : nearestFolder(path.dirname(place));

export async function watchBlog(args: NodePluginArgs, context: GatsbyContext): Promise<void> {
  if (context.isWatching) return;
  context.isWatching = true;
  const { settings } = context;
  // The shadow of mdx-components decides which components a post may use.
  const shadows = settings.markdown.mdx ? shadowFolders(settings.root, context.sitePlugins) : [];
  const code = foldersAwaitingCode(settings, context.sitePlugins);
  const folders = [...watchedFolders(settings), authorsFile(settings), ...shadows, ...code];
  const publicFolder = path.join(settings.root, "public");

  function isIgnored(name: string): boolean {
    const file = path.resolve(name);
    if (folders.some((folder) => isInside(folder, file))) return false;
    return (
      file === publicFolder ||
      NEVER_CONTENT.has(path.basename(file)) ||
      !folders.some((folder) => isInside(file, folder))
    );
  }

  const sourceAgain = createRefresher(args);
  let timer: NodeJS.Timeout | undefined;
  const watcher = watch([...new Set(folders.map(nearestFolder))], { ignoreInitial: true, ignored: isIgnored })
    .on("error", (error) => args.reporter.warn(`${THEME} cannot watch for changes: ${String(error)}`))
    .on("all", () => {
      clearTimeout(timer);
      timer = setTimeout(sourceAgain, QUIET_MS);
    });
  await new Promise<void>((resolve) => watcher.once("ready", resolve));
}
