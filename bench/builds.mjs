import fs from "node:fs";
import path from "node:path";
import { editPost, hasComponent, typicalPost } from "./blog.mjs";
import { slugOf } from "./post.mjs";
import { timeBuild } from "./programs.mjs";
import { figure, median, printTable, progress, ratio, seconds } from "./report.mjs";
import { createSite, removeBuild } from "./sites.mjs";

/** The kinds of build, with their headings in the tables. */
export const BUILD_KINDS = { cold: "cold", warm: "warm", edited: "one post edited" };

/** A build that is fast because it left something out is no result. */
function checkBuild(site, root, size, word) {
  const page = (index) => path.join(root, "public", slugOf(index), "index.html");
  for (let index = 0; index < size; index++) {
    if (!fs.existsSync(page(index))) throw new Error(`${site.name} did not build ${page(index)}`);
    if (
      site.format === "mdx" &&
      hasComponent(index) &&
      !fs.readFileSync(page(index), "utf8").includes(`Counted ${index}`)
    ) {
      throw new Error(`${site.name} did not draw the component of ${page(index)}`);
    }
  }
  if (site.showsBody && !fs.readFileSync(page(typicalPost(size)), "utf8").includes(word)) {
    throw new Error(`${site.name} did not show the edit`);
  }
}

async function runOnce(site, root, size, kinds) {
  removeBuild(root);
  const edit = () => editPost(root, typicalPost(size), undefined, site.format);
  let word = edit();
  const builds = { cold: await timeBuild(site, root) };
  if (kinds.includes("warm")) builds.warm = await timeBuild(site, root);
  if (kinds.includes("edited")) {
    word = edit();
    builds.edited = await timeBuild(site, root);
  }
  checkBuild(site, root, size, word);
  const megabytes = Math.max(...Object.values(builds).map((build) => build.megabytes ?? 0)) || undefined;
  return { ...Object.fromEntries(kinds.map((kind) => [kind, builds[kind].seconds])), megabytes };
}

/** The medians by site. Sites take turns within a run, so that a slow spell of the machine falls on all alike. */
async function measure(sites, size, runs, kinds) {
  const trials = [];
  for (const site of sites) trials.push({ site, root: await createSite(site, size), results: [] });
  for (let run = 1; run <= runs; run++) {
    for (const trial of trials.filter(({ hasFailed }) => !hasFailed)) {
      try {
        const result = await runOnce(trial.site, trial.root, size, kinds);
        trial.results.push(result);
        const times = kinds.map((kind) => `${kind} ${seconds(result[kind])}`);
        progress(`${trial.site.name}, ${size} posts, run ${run}: ${times.join(", ")}`);
      } catch (error) {
        progress(error.message);
        trial.hasFailed = true;
        process.exitCode = 1;
      }
    }
  }
  const keys = [...kinds, "megabytes"];
  const medians = (results) => Object.fromEntries(keys.map((key) => [key, median(results.map((it) => it[key]))]));
  return new Map(trials.map(({ site, results, hasFailed }) => [site.name, hasFailed ? undefined : medians(results)]));
}

function printSize(size, kinds, bySite, baseName = "baseline") {
  const baseline = bySite.get(baseName);
  const cell = (result, key, format) => {
    if (!result) return "failed";
    const isCompared = baseline && result !== baseline && result[key];
    return format(result[key]) + (isCompared ? ` (${ratio(result[key], baseline[key])})` : "");
  };
  const rows = [...bySite].map(([name, result]) => [
    name,
    ...kinds.map((kind) => cell(result, kind, seconds)),
    cell(result, "megabytes", (value) => figure(value, " MB")),
  ]);
  const title = `Builds of ${figure(size)} posts${baseline ? `, with ratios to the ${baseName}` : ""}`;
  printTable(title, ["site", ...kinds.map((kind) => BUILD_KINDS[kind]), "peak memory"], rows);
}

export async function benchBuilds({ sites, sizes, runs, kinds }) {
  const built = sites.filter(({ only = "builds" }) => only === "builds");
  const results = [];
  for (const size of sizes) {
    const bySite = await measure(
      built.filter(({ mostPosts = Infinity }) => size <= mostPosts),
      size,
      runs,
      kinds,
    );
    results.push(bySite);
    const only = (test) => new Map([...bySite].filter(([name]) => test(name)));
    const [markdown, mdx] = [only((name) => !name.endsWith("-mdx")), only((name) => /^theme$|-mdx$/.test(name))];
    if (markdown.size) printSize(size, kinds, markdown);
    if (markdown.size < bySite.size) printSize(size, kinds, mdx, "theme");
    if (bySite.has("beside"))
      printSize(
        size,
        kinds,
        only((name) => /^(theme|beside)$/.test(name)),
        "beside",
      );
  }
  if (sizes.length < 2) return;
  const steps = sizes.slice(1).map((size, step) => `${figure(sizes[step])} to ${figure(size)} posts`);
  const growth = (name, step) => ratio(results[step + 1].get(name)?.cold, results[step].get(name)?.cold);
  const rows = built.map(({ name }) => [name, ...steps.map((_, step) => growth(name, step))]);
  printTable("Growth of a cold build", ["site", ...steps], rows);
}
