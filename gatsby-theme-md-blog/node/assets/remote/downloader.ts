import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { isImageFile } from "../../fs/file-kinds.js";
import { memoized } from "../../fs/memoize.js";
import type { Settings } from "../../options/settings.js";
import { dropCopy, keepCopy, readCopy, type Copy } from "./copies.js";
import { Hosts } from "./hosts.js";
import { request, tooLarge, type Answer } from "./request.js";

/** `stale` says why an earlier build's copy was used, and `failure` why there is no file: each as a clause. */
export type Download = { file: string; stale?: string } | { failure: string };

export interface Downloader {
  /** Downloads a file. It never throws, and asks for each URL only once. */
  download(url: string, expect: "image" | "any"): Promise<Download>;
}

type Outcome = { copy: Copy; stale?: string } | { failure: string };
type Limits = Exclude<Settings["remoteFiles"], false>;

const RETRY_WAITS_MS = [250, 500];

function objectionTo({ holds, excess }: Copy, wantsImage: boolean): string | undefined {
  if (holds === "broken image") return excess ? `it ${excess}` : "it is not a readable image";
  if (!wantsImage || holds === "image") return undefined;
  return holds === "html" ? "it is an HTML page, not an image" : "it is not an image";
}

export function createDownloader({ settings, cacheFolder }: { settings: Settings; cacheFolder: string }): Downloader {
  const hosts = new Hosts();
  const outcomes = new Map<string, Promise<Outcome>>();

  /** Waits for as long as the host has asked, and asks again, while that fits in one `timeout`. */
  async function ask(url: URL, cached: Copy | undefined, limits: Limits, began?: number): Promise<Answer> {
    const reason = hosts.reasonToSkip(url.host);
    if (reason) return { type: "down", reason, slow: false };
    const start = began ?? Date.now();
    const pause = hosts.pauseOf(url.host);
    if (pause) {
      // The wait also counts from the host's first refusal, or each of its hundreds of files would wait in turn.
      if (pause.until - Math.min(start, pause.since) >= limits.timeout) {
        return { type: "down", reason: `${pause.reason}, and asks to wait longer than the timeout`, slow: false };
      }
      await sleep(pause.until - Date.now());
      return ask(url, cached, limits, start);
    }
    const timeout = began ? Math.max(limits.timeout - (Date.now() - began), 1) : limits.timeout;
    const answer = await request(url, cached ?? {}, { ...limits, timeout });
    if (answer.type === "down" && answer.retryAfter) {
      hosts.askedToWait(url.host, answer.retryAfter, answer.reason);
      return ask(url, cached, limits, start);
    }
    if (answer.type !== "down") hosts.answered(url.host);
    else if (answer.slow) hosts.timedOut(url.host);
    return answer;
  }

  /** Asks again after a failure that may pass, while that fits in one `timeout`. */
  async function askWithRetries(url: URL, cached: Copy | undefined, limits: Limits): Promise<Answer> {
    const began = Date.now();
    let answer = await ask(url, cached, limits);
    for (const wait of RETRY_WAITS_MS) {
      if (answer.type !== "down" || !answer.passing) return answer;
      if (!hosts.isWorthRetrying(url.host) || Date.now() + wait - began >= limits.timeout) break;
      await sleep(wait);
      answer = await ask(url, cached, limits, began);
    }
    if (answer.type === "down") hosts.failedEveryTry(url.host);
    return answer;
  }

  async function refresh(url: URL, limits: Limits): Promise<Outcome> {
    const cached = readCopy(cacheFolder, url);
    const answer = await askWithRetries(url, cached, limits);
    if (answer.type === "fresh") return { copy: await keepCopy(cacheFolder, url, answer) };
    if (answer.type === "refused") {
      dropCopy(cacheFolder, url);
      return { failure: answer.reason };
    }
    const stale = answer.type === "down" ? answer.reason : undefined;
    if (!cached) return { failure: stale ?? "the server answered 304" };
    return fs.statSync(cached.file).size > limits.maxBytes
      ? { failure: tooLarge(limits.maxBytes) }
      : { copy: cached, stale };
  }

  async function download(address: string, expect: "image" | "any"): Promise<Download> {
    const limits = settings.remoteFiles;
    if (!limits) return { failure: "remoteFiles is off" };
    if (!URL.canParse(address)) return { failure: "it is not a valid URL" };
    const url = new URL(address);
    if (!["http:", "https:"].includes(url.protocol)) return { failure: "only http and https are fetched" };
    url.hash = "";
    const outcome = await memoized(outcomes, url.href, () => hosts.inTurn(url.host, () => refresh(url, limits)));
    if ("failure" in outcome) return outcome;
    const { copy, stale } = outcome;
    const failure = objectionTo(copy, expect === "image" || isImageFile(url.pathname));
    return failure ? { failure } : { file: copy.file, ...(stale && { stale }) };
  }

  return { download };
}
