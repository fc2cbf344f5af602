import fs from "node:fs";
import path from "node:path";
import { digest } from "./digest.js";
import { withSlashes } from "./folders.js";
import { replaceFile } from "./replace-file.js";

// The ledger lies in `public`, so that it lasts as long as the files it lists, whatever becomes of `.cache`.
const LEDGER = ".md-blog-files";

// The ledger is deployed with the site, so it holds digests: paths would give away the files of unlisted posts.
const lineFor = (sitePath: string): string => digest(path.posix.join("/", sitePath).normalize("NFC")).slice(0, 20);

/**
 * The site's `public` folder, with a ledger of the files that the theme wrote there. A file that one run claims and the
 * next build does not is removed; no other file ever is. Paths are as in urls/paths.ts.
 */
export class PublicFolder {
  readonly folder: string;
  readonly #staticPath: string;
  readonly #recorded: Set<string>;
  readonly #claimed = new Set<string>();
  /** The folders in which this run claimed a new file. The outdated files are most likely there too. */
  readonly #changedFolders = new Set<string>();

  constructor(root: string) {
    this.folder = path.join(root, "public");
    this.#staticPath = path.join(root, "static");
    fs.mkdirSync(this.folder, { recursive: true });
    const ledger = path.join(this.folder, LEDGER);
    this.#recorded = new Set(fs.existsSync(ledger) ? fs.readFileSync(ledger, "utf8").split("\n").filter(Boolean) : []);
  }

  /** @throws if the path leads out of `public`. */
  fileOf(sitePath: string): string {
    const file = path.join(this.folder, sitePath);
    if (!file.startsWith(this.folder + path.sep)) throw new Error(`${sitePath} is outside the public folder`);
    return file;
  }

  exists(sitePath: string): boolean {
    return fs.existsSync(this.fileOf(sitePath));
  }

  /** Whether the site's `static` folder supplies this path. */
  isStatic(sitePath: string): boolean {
    return fs.existsSync(path.join(this.#staticPath, sitePath));
  }

  /** Marks a file as the theme's and as still wanted. Call it before anything else writes the file. */
  claim(sitePath: string): void {
    const line = lineFor(sitePath);
    this.#claimed.add(line);
    if (this.#recorded.has(line)) return;
    this.#recorded.add(line);
    this.#changedFolders.add(path.posix.dirname(path.posix.join("/", sitePath)));
    // The ledger is written at once, so that a killed build leaves no file unaccounted for.
    fs.appendFileSync(path.join(this.folder, LEDGER), `${line}\n`);
  }

  write(sitePath: string, content: string | Uint8Array): Promise<void> {
    return this.#place(sitePath, (temp) => fs.promises.writeFile(temp, content));
  }

  copy(sitePath: string, source: string): Promise<void> {
    return this.#place(sitePath, (temp) => fs.promises.copyFile(source, temp));
  }

  /** An unused path on the same disk. Files are written aside and then moved, so that one that exists is whole. */
  newTemp(): string {
    fs.mkdirSync(this.#tempFolder, { recursive: true });
    return path.join(this.#tempFolder, crypto.randomUUID());
  }

  move(sitePath: string, temp: string): void {
    const file = this.fileOf(sitePath);
    this.claim(sitePath);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    replaceFile(temp, file);
  }

  /** Removes what earlier runs wrote and this one did not claim. `isTaken` spares a path that is now someone else's. */
  sweep(isTaken: (sitePath: string) => boolean = () => false): void {
    const stale = new Set([...this.#recorded].filter((line) => !this.#claimed.has(line)));
    for (const sitePath of this.#find(stale)) {
      if (!this.isStatic(sitePath) && !isTaken(sitePath)) this.#remove(this.fileOf(sitePath));
    }
    for (const line of stale) this.#recorded.delete(line);
    fs.rmSync(this.#tempFolder, { recursive: true, force: true });
    fs.writeFileSync(
      path.join(this.folder, LEDGER),
      [...this.#claimed]
        .sort()
        .map((line) => `${line}\n`)
        .join(""),
    );
  }

  /** The paths that these lines of the ledger stand for. All of `public` is listed only if that is needed. */
  #find(lines: Set<string>): string[] {
    const pathsIn = (folder: string, recursive: boolean): string[] => {
      const place = path.join(this.folder, folder);
      const names = fs.statSync(place, { throwIfNoEntry: false })?.isDirectory()
        ? fs.readdirSync(place, { recursive, encoding: "utf8" })
        : [];
      return names.map((name) => path.posix.join(folder, withSlashes(name))).filter((one) => lines.has(lineFor(one)));
    };
    if (!lines.size) return [];
    const near = [...this.#changedFolders].flatMap((folder) => pathsIn(folder, false));
    return new Set(near.map(lineFor)).size === lines.size ? near : pathsIn("/", true);
  }

  get #tempFolder(): string {
    return path.join(this.folder, `${LEDGER}.tmp`);
  }

  async #place(sitePath: string, fill: (temp: string) => Promise<void>): Promise<void> {
    const temp = this.newTemp();
    await fill(temp);
    this.move(sitePath, temp);
  }

  #remove(file: string): void {
    if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) fs.rmSync(file);
    let folder = path.dirname(file);
    while (folder !== this.folder && fs.existsSync(folder) && fs.readdirSync(folder).length === 0) {
      fs.rmdirSync(folder);
      folder = path.dirname(folder);
    }
  }
}
