import { setTimeout as sleep } from "node:timers/promises";
import { editPost, typicalPost } from "./blog.mjs";
import { launchBrowser } from "./browser.mjs";
import { slugOf } from "./post.mjs";
import { freePort, startProgram } from "./programs.mjs";
import { figure, median, printTable, progress, seconds } from "./report.mjs";
import { createSite } from "./sites.mjs";

const START_LIMIT_MS = 30 * 60_000;
const SHOW_LIMIT_MS = 180_000;
/** An author pauses between saves, and the server finishes what it does after showing one. */
const PAUSE_MS = 3000;

async function waitForServer(url, program) {
  const deadline = Date.now() + START_LIMIT_MS;
  const answers = () =>
    fetch(url, { signal: AbortSignal.timeout(SHOW_LIMIT_MS) }).then(
      ({ ok }) => ok,
      () => false,
    );
  while (!(await answers())) {
    if (program.hasEnded() || Date.now() > deadline) throw program.failure("did not start to serve");
    await sleep(250);
  }
}

/**
 * Opens a post under the site's development server. `use` gets a function that saves the post, with this text if any,
 * and gives the seconds until the open page shows the change.
 */
export async function withOpenPost(site, root, index, use) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/${slugOf(index)}/`;
  const browser = await launchBrowser();
  // As on a writer's machine: in CI, Gatsby runs every page's query, and serves a page before its data is written.
  const program = startProgram(site.develop(port), root, { ...site.env, CI: undefined });
  try {
    await waitForServer(url, program);
    const page = await browser.newPage();
    page.setDefaultTimeout(SHOW_LIMIT_MS);
    await page.goto(url);
    await page.waitForSelector("article");

    const save = async (text) => {
      await sleep(PAUSE_MS);
      const start = performance.now();
      const word = editPost(root, index, text);
      await page.waitForFunction((wanted) => document.body?.textContent.includes(wanted), word, { polling: 20 });
      return (performance.now() - start) / 1000;
    };
    // The first save also pays for what the server loads lazily.
    await save();
    return await use(save);
  } finally {
    await program.stop();
    await browser.close();
  }
}

export async function inTurn(count, run) {
  const results = [];
  for (let number = 0; number < count; number++) results.push(await run(number));
  return results;
}

export async function benchDevelop({ sites, usualSize, runs }) {
  const rows = [];
  for (const site of sites.filter(({ showsBody, only, develop }) => showsBody && develop && !only)) {
    const root = await createSite(site, usualSize);
    const saves = await withOpenPost(site, root, typicalPost(usualSize), (save) => inTurn(runs, () => save()));
    progress(`${site.name}, save to screen: ${saves.map(seconds).join(", ")}`);
    rows.push([site.name, seconds(median(saves))]);
  }
  printTable(`Development server, ${figure(usualSize)} posts`, ["site", "save to screen"], rows);
}
