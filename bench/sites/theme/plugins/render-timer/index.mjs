import fs from "node:fs";

// Gatsby's config and the theme may each load a copy of this module.
const START = Symbol.for("render-timer");

/** The first thing in a rendering: it comes before parsing. */
export function mutateSource() {
  globalThis[START] = performance.now();
}

/** The last thing in a rendering, as a rehype plugin. */
export function stopTimer() {
  return () => fs.writeFileSync(process.env.BENCH_RENDER_TIME_FILE, String(performance.now() - globalThis[START]));
}

/** With syntax of its own, a site's posts are parsed anew for rendering, so the time includes parsing. */
export const setParserPlugins = () => [() => {}];
