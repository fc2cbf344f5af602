import type { Entry } from "../content/entry.js";

/** The latest of some ISO 8601 instants in UTC. */
export function latest(instants: (string | undefined)[]): string | undefined {
  return instants.reduce((a, b) => (a === undefined || (b && Date.parse(b) > Date.parse(a)) ? b : a), undefined);
}

export const lastChange = ({ date, updated }: Entry): string | undefined => latest([date?.instant, updated?.instant]);
