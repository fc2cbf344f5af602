import pLimit, { type LimitFunction } from "p-limit";
import { memoized } from "../../fs/memoize.js";

const AT_ONCE = 32;
const AT_ONCE_A_HOST = 8;
/** When this many hosts have timed out and none has answered, the machine is taken to be offline. */
const SILENT_HOSTS_WHEN_OFFLINE = 12;

/** A host has answered only "try later" from the time `since`, and asks for no request before `until`. */
export interface Pause {
  since: number;
  until: number;
  reason: string;
}

/** Bounds the requests in flight, and stops waiting for hosts that have shown that they do not answer. */
export class Hosts {
  readonly #all = pLimit(AT_ONCE);
  readonly #queues = new Map<string, LimitFunction>();
  readonly #timeoutsInARow = new Map<string, number>();
  readonly #failuresInARow = new Map<string, number>();
  readonly #pauses = new Map<string, Pause>();
  #anyAnswered = false;

  inTurn<Result>(host: string, request: () => Promise<Result>): Promise<Result> {
    return memoized(this.#queues, host, () => pLimit(AT_ONCE_A_HOST))(() => this.#all(request));
  }

  answered(host: string): void {
    this.#anyAnswered = true;
    this.#timeoutsInARow.delete(host);
    this.#failuresInARow.delete(host);
    const pause = this.#pauses.get(host);
    if (pause) pause.since = Date.now();
  }

  askedToWait(host: string, wait: number, reason: string): void {
    const { since = Date.now(), until = 0 } = this.#pauses.get(host) ?? {};
    this.#pauses.set(host, { since, until: Math.max(until, Date.now() + wait), reason });
  }

  pauseOf(host: string): Pause | undefined {
    const pause = this.#pauses.get(host);
    return pause && pause.until > Date.now() ? pause : undefined;
  }

  timedOut(host: string): void {
    this.#timeoutsInARow.set(host, (this.#timeoutsInARow.get(host) ?? 0) + 1);
  }

  failedEveryTry(host: string): void {
    this.#failuresInARow.set(host, (this.#failuresInARow.get(host) ?? 0) + 1);
  }

  /** A host that is plainly broken gets one try for each of its files, or hundreds would wait in turn. */
  isWorthRetrying(host: string): boolean {
    return (this.#failuresInARow.get(host) ?? 0) < AT_ONCE_A_HOST;
  }

  /** The reason not to send a request to this host, if it would only time out again. */
  reasonToSkip(host: string): string | undefined {
    if ((this.#timeoutsInARow.get(host) ?? 0) >= AT_ONCE_A_HOST) return `${host} does not answer`;
    const isOffline = !this.#anyAnswered && this.#timeoutsInARow.size >= SILENT_HOSTS_WHEN_OFFLINE;
    return isOffline ? "the network seems to be down" : undefined;
  }
}
