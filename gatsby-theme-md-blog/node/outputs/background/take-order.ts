/** The other end of `runInBackground`: does the one order, answers, and ends the process. */
export function takeOrder<Order>(work: (order: Order) => Promise<unknown>): void {
  // Also when the build was killed, so that nothing is left to write beside the next one.
  process.once("disconnect", () => process.exit());
  process.once("message", async (order) => {
    // Pagefind leaves its promises pending when its program is killed. This process must not wait for ever.
    process.channel?.unref();
    process.send?.({ result: await work(order as Order) }, () => process.disconnect());
  });
}
