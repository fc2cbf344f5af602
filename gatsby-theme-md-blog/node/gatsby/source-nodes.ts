import type { PluginOptions, SourceNodesArgs } from "gatsby";
import { contextOf } from "./context.js";

export function sourceNodes(args: SourceNodesArgs, options: PluginOptions): Promise<void> {
  const context = contextOf(args, options);
  return context.oneAtATime(async () => {
    if (context.isDeveloping) await (await import("./watch.js")).watchBlog(args, context);
    // Loaded here, so that Gatsby's workers, which render nothing, are spared it.
    const { sourceBlog } = await import("./source-blog.js");
    const run = (context.latest = await sourceBlog(args, context));
    if (context.isDeveloping) return;
    run.background = (await import("./publish.js")).writeInBackground(run);
    // onPostBuild awaits it, and reports a failure then.
    run.background.catch(() => undefined);
  });
}
