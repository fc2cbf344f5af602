import { parseArgs } from "node:util";
import { BUILD_KINDS } from "./builds.mjs";
import { siteBeside, SITES } from "./sites.mjs";

const KINDS = Object.keys(BUILD_KINDS);

const usage = (parts) => `Usage: npm run bench -- [flags]

  --posts 100,1000,10000  sizes for the "builds" part; "develop" and "pages" use the largest up to 1,000
  --photos 500            the size of the blog of the "photos" part, at five a post
  --runs 3                runs of which each figure is the median
  --only <parts>          any of ${parts.join(",")} (default: all)
  --sites <sites>         any of ${Object.keys(SITES).join(",")} (default: all)
  --builds <kinds>        any of ${KINDS.join(",")} for the "builds" part (default: all)
  --beside <folder>       also builds the site "theme" with the installed copy of this repository that is there

Ratios are to the baseline, so they need that site. With no flags a run takes hours on two cores.
Tables go to standard output, and progress to standard error. bench/README.md describes the parts and sites.`;

/** Ends the process with the usage if a flag is wrong. */
export function readFlags(parts) {
  const stop = (message) => {
    console.error(`${message}\n\n${usage(parts)}`);
    process.exit(2);
  };
  const counts = (flag, text) =>
    text.split(",").map((word) => (/^[1-9]\d*$/.test(word) ? Number(word) : stop(`--${flag}: ${word} is no count`)));
  const among = (flag, text, known) =>
    text.split(",").map((word) => (known.includes(word) ? word : stop(`--${flag}: ${word} is unknown`)));

  const options = {
    posts: { type: "string", default: "100,1000,10000" },
    photos: { type: "string", default: "500" },
    runs: { type: "string", default: "3" },
    only: { type: "string", default: parts.join(",") },
    sites: { type: "string", default: Object.keys(SITES).join(",") },
    builds: { type: "string", default: KINDS.join(",") },
    beside: { type: "string" },
    help: { type: "boolean", short: "h" },
  };
  let values;
  try {
    ({ values } = parseArgs({ options }));
  } catch (error) {
    stop(error.message);
  }
  if (values.help) {
    console.log(usage(parts));
    process.exit(0);
  }
  const sizes = counts("posts", values.posts).sort((a, b) => a - b);
  return {
    sizes,
    usualSize: sizes.findLast((size) => size <= 1000) ?? sizes[0],
    photos: counts("photos", values.photos)[0],
    runs: counts("runs", values.runs)[0],
    kinds: among("builds", values.builds, KINDS),
    parts: among("only", values.only, parts),
    sites: among("sites", values.sites, Object.keys(SITES))
      .map((name) => ({ name, ...SITES[name] }))
      .filter((site) => site.isInstalled())
      .concat(values.beside ? siteBeside(values.beside) : []),
  };
}
