/** The other end of `runInBackground`: does the one job, answers, and ends the process. */
export function takeJob<Job>(work: (job: Job) => Promise<unknown>): void {
  // Also when the build was killed, so that nothing is left to write beside the next one.
  process.once("disconnect", () => process.exit());
  process.once("message", async (job) => {
    // Pagefind leaves its promises pending when its program is killed. This process must not wait for ever.
    process.channel?.unref();
    process.send?.({ result: await work(job as Job) }, () => process.disconnect());
  });
}
