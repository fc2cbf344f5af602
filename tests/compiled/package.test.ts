import { execSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { publint } from "publint";
import { beforeAll, expect, test } from "vitest";
import theme from "../../gatsby-theme-md-blog/package.json" with { type: "json" };
import starter from "../../package.json" with { type: "json" };
import { listFiles, repository, tempFolder } from "../support/folders.js";

const themeFolder = path.join(repository, theme.name);

function pack(cwd: string, flags: string) {
  const [{ files, filename }] = JSON.parse(
    execSync(`npm pack --json ${flags}`, { cwd, encoding: "utf8", stdio: "pipe" }),
  );
  return { files: files.map((file) => file.path).sort() as string[], filename };
}

let packed: string[];
let tarball: Buffer;

beforeAll(() => {
  fs.mkdirSync(path.join(themeFolder, "dist"), { recursive: true });
  fs.writeFileSync(path.join(themeFolder, "dist/since-deleted.js"), "");
  const folder = tempFolder();
  const { files, filename } = pack(themeFolder, `--pack-destination "${folder}"`);
  [packed, tarball] = [files, fs.readFileSync(path.join(folder, filename))];
}, 180_000);

test("the tarball has every file of the theme, with node/ compiled and nothing stale", () => {
  const compiled = (file) =>
    [".js", ".d.ts"].map((ending) => file.replace(/^(node\/)?/, "dist/").replace(/\.ts$/, ending));
  const expected = execSync("git ls-files --cached --others --exclude-standard", { cwd: themeFolder, encoding: "utf8" })
    .split("\n")
    .filter((file) => file && !/tsconfig.*\.json$/.test(file) && !/^node\/.*\.d\.ts$/.test(file))
    .flatMap((file) => (/^(node|browser)\//.test(file) ? compiled(file) : file));
  expect(packed).toEqual(expected.sort());
  expect(packed).toEqual(expect.arrayContaining(["README.md", "LICENSE", theme.types, "src/components/footer.tsx"]));
});

test("publint finds nothing wrong", async () => {
  const { messages } = await publint({ pack: { tarball: new Uint8Array(tarball).buffer }, level: "warning" });
  expect(messages).toEqual([]);
});

test("an install from git, which packs the root, gets the same theme", () => {
  const { files } = pack(repository, "--dry-run");
  const prefix = `${theme.name}/`;
  expect(files.filter((file) => file.startsWith(prefix))).toEqual(packed.map((file) => prefix + file));
});

test("the root repeats the theme's dependencies, since an install from git gets only the root's", () => {
  const ownOfStarter = ["ajv", "typescript", "gatsby", theme.name];
  const repeated = Object.entries(starter.dependencies).filter(([name]) => !ownOfStarter.includes(name));
  expect(Object.fromEntries(repeated)).toEqual(theme.dependencies);
});

test("npm and Yarn get the same pins", () => {
  expect({ ...starter.overrides, [theme.name]: "workspace:*" }).toEqual(starter.resolutions);
});

test("the main file is beside gatsby-config, because Gatsby looks for that in its folder", () => {
  expect(path.dirname(createRequire(import.meta.url).resolve(theme.name))).toBe(themeFolder);
});

test("the theme imports no package that it does not list", () => {
  const listed = [theme.name, ...Object.keys({ ...theme.dependencies, ...theme.peerDependencies })];
  const sources = ["dist", "src"].flatMap((folder) =>
    listFiles(path.join(themeFolder, folder))
      .filter((file) => /\.(js|tsx?)$/.test(file) && !file.endsWith(".d.ts"))
      .map((file) => fs.readFileSync(path.join(themeFolder, folder, file), "utf8")),
  );
  const imports =
    /(?:^(?:import (?!type )|export |\} )[^"\n]*|\bimport\()"((?:@[\w-]+\/)?\w[\w.-]*)(?:\/[^"]*)?"(?<=(?:from |import[ (])"[^"]*")/gm;
  const imported = new Set(sources.flatMap((source) => [...source.matchAll(imports)].map(([, name]) => name!)));
  expect(imported).toContain("commander");
  expect([...imported].filter((name) => !listed.includes(name))).toEqual([]);
});
