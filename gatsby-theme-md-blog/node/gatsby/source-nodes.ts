import type { PluginOptions, SourceNodesArgs } from "gatsby";
import pLimit from "p-limit";
import { runs } from "./run.js";
import { isDeveloping, siteSettings } from "./site-settings.js";

// Under develop, a second save may come while the first is still being sourced.
const oneAtATime = pLimit(1);

export function sourceNodes(args: SourceNodesArgs, options: PluginOptions): Promise<void> {
  return oneAtATime(async () => {
    const settings = siteSettings(args, options);
    if (isDeveloping()) await (await import("./watch.js")).watchBlog(args, settings);
    // Loaded here, so that Gatsby's workers, which render nothing, are spared it.
    const { sourceBlog } = await import("./source-blog.js");
    runs.latest = await sourceBlog(args, settings, runs.latest);
    if (isDeveloping()) return;
    runs.latest.background = (await import("./publish.js")).writeInBackground(runs.latest);
    // onPostBuild awaits it, and reports a failure then.
    runs.latest.background.catch(() => undefined);
  });
}
