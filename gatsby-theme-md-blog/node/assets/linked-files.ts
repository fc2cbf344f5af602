import path from "node:path";
import { fileHash } from "../fs/file-hash.js";
import { publishedName } from "../fs/file-kinds.js";
import { inSite, isInside, withSlashes } from "../fs/folders.js";
import { memoized } from "../fs/memoize.js";
import { describeError } from "../problems/problem.js";
import { fold } from "../references/spellings.js";
import { encodePath } from "../urls/paths.js";
import { hasPosition, publishCopy } from "./position/index.js";
import type { Publishing } from "./publishing.js";

/** Gives the function that copies a file into `public`, less any GPS position, and returns its URL. */
export function createCopier({
  settings,
  index,
  store,
  output,
  report,
}: Publishing): (file: string) => Promise<string> {
  const { destinationDir = "" } = settings.linkedFiles;
  const owners = new Map<string, { file: string; hash: string }>();
  const copies = new Map<string, Promise<void>>();

  /** @throws with the reason why the file cannot go where the option sends it. */
  function chosenPath(file: string, hash: string): string {
    const name = publishedName(file);
    const chosen: unknown =
      typeof destinationDir === "string"
        ? `${destinationDir}/${hash}/${name}`
        : destinationDir({ name, hash, absolutePath: file });
    if (typeof chosen !== "string" || !chosen) throw new Error(`it returned ${JSON.stringify(chosen)}, not a path`);
    const relative = path.posix.join(".", chosen.replaceAll("\\", "/") + path.extname(file));
    if (/^(\.\.(\/|$)|[a-z]:)/i.test(relative)) throw new Error(`${relative} is outside the public folder`);
    if (output.isStatic(relative)) throw new Error(`the static folder has a ${relative} too`);
    // Folded, since many disks and hosts take `A.pdf` and `a.pdf` for one file.
    const owner = memoized(owners, fold(relative), () => ({ file, hash }));
    if (owner.hash !== hash) throw new Error(`${inSite(owner.file, settings)} also goes to ${relative}`);
    return `/${relative}`;
  }

  function destination(file: string, hash: string): string {
    try {
      return chosenPath(file, hash);
    } catch (error) {
      report({
        severity: "error",
        kind: "bad-destination",
        file,
        message: `linkedFiles.destinationDir cannot place this file: ${describeError(error)}`,
        fix: "Give each file a path of its own inside public; one that holds the hash always is.",
      });
      return `/${hash}/${publishedName(file)}${path.extname(file)}`;
    }
  }

  async function copy(file: string, hash: string, sitePath: string): Promise<void> {
    output.claim(sitePath);
    const isCurrent =
      output.exists(sitePath) && (sitePath.includes(hash) || (await fileHash(output.fileOf(sitePath), store)) === hash);
    // An earlier release may have left a copy with its position.
    if (!isCurrent || (await hasPosition(output.fileOf(sitePath), store))) await publishCopy(output, sitePath, file);
  }

  return async (file) => {
    if (isInside(file, settings.staticPath)) {
      return settings.pathPrefix + fileUrl(`/${withSlashes(path.relative(settings.staticPath, file))}`);
    }
    const hash = await fileHash(file, store, index);
    const sitePath = destination(file, hash);
    await memoized(copies, sitePath, () => copy(file, hash, sitePath));
    return settings.assetPrefix + fileUrl(sitePath);
  };
}

/** A comma would end the URL early in some readers of `srcset`. */
function fileUrl(sitePath: string): string {
  return encodePath(sitePath).replaceAll(",", "%2C");
}
