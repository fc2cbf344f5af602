import type { CreateDevServerArgs } from "gatsby";
import pLimit from "p-limit";
import { printProblems } from "./print-problems.js";
import { onPagesCreated } from "./refresh.js";
import { latestRun, type Run } from "./run.js";

/** Lets the page update first: nobody is waiting for the feeds. */
const OUTPUTS_DELAY_MS = 2000;

/** Does for develop what the build's last steps do: the report at once, the outputs when saving pauses. */
export async function onCreateDevServer(args: CreateDevServerArgs): Promise<void> {
  const [{ checkSite }, publish] = await Promise.all([import("./check-site.js"), import("./publish.js")]);
  const inTurn = pLimit(1);
  const onError = (error: Error): void => void args.reporter.error("gatsby-theme-md-blog could not finish", error);
  let seen: Run | undefined;
  let timer: NodeJS.Timeout | undefined;

  async function afterPages(): Promise<void> {
    const run = latestRun();
    if (run === seen) return;
    seen = run;
    await checkSite(args, run);
    printProblems(args, run);
    const writeOutputs = (): Promise<unknown> =>
      Promise.all([publish.writeSiteOutputs(args, run), publish.writeInBackground(run)]);
    clearTimeout(timer);
    timer = setTimeout(() => inTurn(writeOutputs).catch(onError), OUTPUTS_DELAY_MS);
  }

  onPagesCreated(args, () => afterPages().catch(onError));
  await afterPages();
}
