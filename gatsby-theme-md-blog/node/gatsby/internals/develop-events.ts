import type { NodePluginArgs } from "gatsby";
import { THEME } from "../../fs/theme-name.js";
import type { Assumption } from "./assumption.js";

export const developEvents: Assumption = {
  about: "the events of `gatsby develop`",
  evidence: {
    "gatsby/dist/redux/actions/internal.js": ["API_FINISHED"],
    "gatsby/dist/services/listen-for-mutations.js": ["WEBHOOK_RECEIVED"],
    "gatsby/dist/services/start-webpack-server.js": ["COMPILATION_DONE"],
  },
  otherwise: "`gatsby develop` may show no change of content until it is restarted.",
};

export function onPagesCreated({ emitter }: NodePluginArgs, listener: () => unknown): void {
  emitter.on("API_FINISHED", ({ payload }: { payload: { apiName: string } }) => {
    if (payload.apiName === "createPages") listener();
  });
}

/**
 * Gives a function that has `gatsby develop` source the theme again, as its /__refresh does: in one pass, with no
 * half-sourced state in between. A refresh aborts whatever Gatsby is starting, so it waits its turn.
 */
export function createRefresher(args: NodePluginArgs): () => void {
  const state = { isServing: false, isRefreshing: false, isWanted: false };

  function update(change: Partial<typeof state>): void {
    Object.assign(state, change);
    if (!state.isWanted || !state.isServing || state.isRefreshing) return;
    Object.assign(state, { isWanted: false, isRefreshing: true });
    args.emitter.emit("WEBHOOK_RECEIVED", { webhookBody: {}, pluginName: THEME });
  }

  // Gatsby leaves each of these states just after it sends the event.
  args.emitter.on("COMPILATION_DONE", () => setTimeout(update, 0, { isServing: true }));
  onPagesCreated(args, () => setTimeout(update, 0, { isRefreshing: false }));
  return () => update({ isWanted: true });
}
