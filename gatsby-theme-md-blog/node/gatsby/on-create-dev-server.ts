import type { ServerResponse } from "node:http";
import type { CreateDevServerArgs, PluginOptions } from "gatsby";
import pLimit from "p-limit";
import { contextOf, latestRun, type SourcedBlog } from "./context.js";
import { printProblems } from "./print-problems.js";
import { onPagesCreated } from "./internals/develop-events.js";

/** Lets the page update first: nobody is waiting for the feeds. */
const OUTPUTS_DELAY_MS = 2000;

/** Does for develop what the build's last steps do: the report at once, the outputs when saving pauses. */
export async function onCreateDevServer(args: CreateDevServerArgs, options: PluginOptions): Promise<void> {
  const context = contextOf(args, options);
  const [{ checkSite }, publish] = await Promise.all([import("./check-site.js"), import("./publish.js")]);
  const inTurn = pLimit(1);
  const onError = (error: Error): void => void args.reporter.error("gatsby-theme-md-blog could not finish", error);
  let seen: SourcedBlog | undefined;
  let timer: NodeJS.Timeout | undefined;

  async function afterPages(): Promise<void> {
    const run = latestRun(context);
    if (run === seen) return;
    seen = run;
    await checkSite(args, run);
    printProblems(args, context);
    const writeOutputs = (): Promise<unknown> =>
      Promise.all([publish.writeSiteOutputs(args, run), publish.writeInBackground(run)]);
    clearTimeout(timer);
    timer = setTimeout(() => inTurn(writeOutputs).catch(onError), OUTPUTS_DELAY_MS);
  }

  // Develop's page names its icon only once React has run, and by then the browser has asked for this one.
  // A site's own is served before this is reached.
  args.app.get("/favicon.ico", (_: unknown, response: ServerResponse) => response.writeHead(204).end());

  onPagesCreated(args, () => afterPages().catch(onError));
  await afterPages();
}
