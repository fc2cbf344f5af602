import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { serveFolder } from "../scripts/serve-folder.mjs";
import { findBrowser, launchBrowser } from "./browser.mjs";
import { inTurn } from "./develop.mjs";
import { slugOf } from "./post.mjs";
import { freePort, timeBuild } from "./programs.mjs";
import { figure, median, printTable, progress } from "./report.mjs";
import { createSite } from "./sites.mjs";
import { packageFile } from "./workspace.mjs";

/** A browser goes on starting up after it answers, and on a small machine that would count against the page. */
const BROWSER_START_MS = 3000;

/** The first post has code and a photo. */
const PAGES = { home: "/", post: `/${slugOf(0)}/` };
const WEIGHTS = { document: "HTML", script: "JavaScript", image: "images", total: "total" };
const SCORES = {
  performance: "performance",
  accessibility: "accessibility",
  "best-practices": "practices",
  seo: "SEO",
};

/** Kilobytes sent, gzipped, and then Lighthouse's scores and layout shift on its default phone. */
async function audit(url) {
  const { default: lighthouse } = await import(pathToFileURL(packageFile("lighthouse")).href);
  const port = await freePort();
  const browser = await launchBrowser([`--remote-debugging-port=${port}`]);
  try {
    await sleep(BROWSER_START_MS);
    const { lhr } = await lighthouse(url, { port, hostname: "127.0.0.1", logLevel: "error" });
    if (lhr.runtimeError) throw new Error(`Lighthouse could not audit ${url}: ${lhr.runtimeError.message}`);
    const { items } = lhr.audits["resource-summary"].details;
    return [
      ...Object.keys(WEIGHTS).map((type) => items.find((it) => it.resourceType === type).transferSize / 1000),
      ...Object.keys(SCORES).map((id) => (lhr.categories[id].score ?? NaN) * 100),
      lhr.audits["cumulative-layout-shift"].numericValue,
    ];
  } finally {
    await browser.close();
  }
}

export async function benchPages({ sites, usualSize, runs }) {
  const rows = [];
  for (const site of sites.filter(({ showsBody, only = "pages" }) => showsBody && only === "pages")) {
    const root = await createSite(site, usualSize);
    await timeBuild(site, root);
    const server = await serveFolder(path.join(root, "public"));
    try {
      for (const [name, page] of Object.entries(PAGES)) {
        const audits = await inTurn(runs, () => audit(server.origin + page));
        const medians = audits[0].map((_, column) => median(audits.map((figures) => figures[column])));
        const isWeight = (column) => column < Object.keys(WEIGHTS).length;
        const shift = medians.pop();
        const cells = medians.map((value, column) => (isWeight(column) ? figure(value, " KB", 1) : figure(value)));
        cells.push(figure(shift, "", 3));
        progress(`${site.name}, ${name}: ${cells.join(", ")}`);
        rows.push([`${site.name}, ${name}`, ...cells]);
      }
    } finally {
      await server.close();
    }
  }
  const header = ["page", ...Object.values(WEIGHTS), ...Object.values(SCORES), "layout shift"];
  const browser = path.basename(await findBrowser());
  printTable(`Page weight and Lighthouse in ${browser}, ${figure(usualSize)} posts`, header, rows);
}
