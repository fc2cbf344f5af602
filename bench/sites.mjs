import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { writeBlog } from "./blog.mjs";
import { benchFolder, installPackages, repository, workspace } from "./workspace.mjs";

const gatsbyBin = path.join(repository, "node_modules", "gatsby", "cli.js");

const gatsby = {
  isInstalled: () => true,
  build: [process.execPath, gatsbyBin, "build"],
  develop: (port) => [process.execPath, gatsbyBin, "develop", "--host", "127.0.0.1", "--port", String(port)],
  showsBody: true,
};

const mdx = { ...gatsby, format: "mdx", only: "builds", mostPosts: 1000 };

const astroPackages = path.join(workspace, "astro");

export const hugoVersion = () => /v[\d.]+/.exec(spawnSync("hugo", ["version"]).stdout ?? "")?.[0];

/** The sites that are compared. Each has its files in sites/, laid over those of its `base` if it has one. */
export const SITES = {
  theme: { ...gatsby, folder: "theme" },
  // `gatsby develop` always hydrates.
  "theme-no-react": { ...gatsby, folder: "theme", env: { BENCH_HYDRATE: "false" }, develop: undefined },
  // To tell the cost of the features that the baseline lacks from that of the rest.
  "theme-lean": { ...gatsby, folder: "theme", env: { BENCH_LEAN: "true" }, only: "builds" },
  "theme-mdx": { ...mdx, folder: "theme", env: { BENCH_MDX: "true" } },
  "plugin-mdx": { ...mdx, folder: "plugin-mdx", base: "baseline" },
  baseline: { ...gatsby, folder: "baseline" },
  floor: { ...gatsby, folder: "floor", showsBody: false },
  astro: {
    folder: "astro",
    packages: astroPackages,
    isInstalled: () => true,
    build: [process.execPath, path.join(astroPackages, "node_modules", "astro", "astro.js"), "build"],
    env: { ASTRO_TELEMETRY_DISABLED: "1" },
    showsBody: true,
    only: "builds",
  },
  hugo: {
    folder: "hugo",
    isInstalled: () => Boolean(hugoVersion()),
    build: ["hugo"],
    develop: (port) => ["hugo", "server", "--bind", "127.0.0.1", "--baseURL", "http://127.0.0.1/", `--port=${port}`],
    showsBody: true,
  },
};

/** The `theme` site on another copy of this repository, which is installed and compiled. */
export function siteBeside(checkout) {
  const build = [process.execPath, path.resolve(checkout, "node_modules", "gatsby", "cli.js"), "build"];
  return { ...SITES.theme, name: "beside", home: path.resolve(checkout, ".tmp", "bench"), build, only: "builds" };
}

export function removeBuild(root) {
  for (const name of [".astro", ".cache", "public", "resources", "node_modules"]) {
    fs.rmSync(path.join(root, name), { recursive: true, force: true });
  }
}

/** A fresh copy of a site, holding a blog of that many posts. Gives its folder. */
export async function createSite({ name, folder, base, format, packages, home = packages }, size) {
  if (packages) installPackages(path.join(benchFolder, "sites", folder), packages);
  const root = path.join(home ?? workspace, "sites", name);
  fs.rmSync(root, { recursive: true, force: true });
  for (const layer of base ? [base, folder] : [folder]) {
    fs.cpSync(path.join(benchFolder, "sites", layer), root, { recursive: true });
  }
  // Gatsby's command runs only in a folder that lists it.
  const manifest = { name: `bench-${name}`, private: true, dependencies: { gatsby: "*" } };
  fs.writeFileSync(path.join(root, "package.json"), JSON.stringify(manifest));
  await writeBlog(root, size, format);
  return root;
}
