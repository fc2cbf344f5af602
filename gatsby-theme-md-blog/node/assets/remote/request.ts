import type { ReadableStream } from "node:stream/web";
import { THEME } from "../../fs/theme-name.js";
import { describeError } from "../../problems/problem.js";

/** The headers of a cached copy, by which a server can say that it is still current. */
export interface Validators {
  etag?: string;
  lastModified?: string;
}

export type Answer =
  | { type: "fresh"; bytes: Buffer; mediaType: string; validators: Validators }
  | { type: "unchanged" }
  /** The server works, and has no usable file there. */
  | { type: "refused"; reason: string }
  /**
   * Nothing was learnt of the file. `slow` failures are those that cost time, and `passing` ones are often gone a
   * moment later. `retryAfter` is in milliseconds.
   */
  | { type: "down"; reason: string; slow: boolean; passing?: boolean; retryAfter?: number };

const SHORTEST_WAIT_MS = 250;
const SLOW_FAILURES = ["UND_ERR_CONNECT_TIMEOUT", "ETIMEDOUT", "EAI_AGAIN", "EHOSTUNREACH"];
const PASSING_FAILURES = [
  "ECONNRESET",
  "ECONNREFUSED",
  "EPIPE",
  "UND_ERR_SOCKET",
  "UND_ERR_RES_CONTENT_LENGTH_MISMATCH",
];
const REASONS: Record<string, string> = {
  ECONNREFUSED: "the connection was refused",
  ENOTFOUND: "the host was not found",
  EAI_AGAIN: "the host could not be looked up",
};

export const tooLarge = (maxBytes: number): string => `it is larger than remoteFiles.maxBytes (${maxBytes} bytes)`;

/** `Retry-After` holds seconds or a date. */
function retryAfterOf(headers: Headers): number | undefined {
  const value = headers.get("retry-after") ?? "";
  const wait = /^\d+(\.\d+)?$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(wait, SHORTEST_WAIT_MS);
}

async function readAnswer(response: Response, maxBytes: number): Promise<Answer> {
  const { status, headers } = response;
  if (status === 304) return { type: "unchanged" };
  const reason = `the server answered ${status}`;
  // GitHub, among others, answers 403 to a client that asks too often.
  if (status >= 500 || [403, 408, 429].includes(status)) {
    return { type: "down", reason, slow: false, passing: status !== 403, retryAfter: retryAfterOf(headers) };
  }
  if (!response.ok) return { type: "refused", reason };
  if (Number(headers.get("content-length")) > maxBytes) return { type: "refused", reason: tooLarge(maxBytes) };

  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body as ReadableStream<Uint8Array> | null) ?? []) {
    size += chunk.length;
    if (size > maxBytes) return { type: "refused", reason: tooLarge(maxBytes) };
    chunks.push(chunk);
  }
  return {
    type: "fresh",
    bytes: Buffer.concat(chunks),
    mediaType: (headers.get("content-type") ?? "").replace(/;.*/, "").trim().toLowerCase(),
    validators: { etag: headers.get("etag") ?? undefined, lastModified: headers.get("last-modified") ?? undefined },
  };
}

/** One GET, which never throws, and ends within `timeout`, body and redirects included. */
export async function request(
  url: URL,
  { etag, lastModified }: Validators,
  { timeout, maxBytes }: { timeout: number; maxBytes: number },
): Promise<Answer> {
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(), timeout);
  const headers = {
    "user-agent": THEME,
    ...(etag && { "if-none-match": etag }),
    ...(lastModified && { "if-modified-since": lastModified }),
    // Without this, `fetch` sends `no-cache` with a validator, and many servers then never answer 304.
    ...((etag || lastModified) && { "cache-control": "max-age=0" }),
  };
  try {
    return await readAnswer(await fetch(url, { headers, signal: stop.signal }), maxBytes);
  } catch (error) {
    if (stop.signal.aborted) return { type: "down", reason: `it took more than ${timeout} ms`, slow: true };
    const cause = (error as { cause?: NodeJS.ErrnoException }).cause;
    const code = cause?.code ?? "";
    const reason = REASONS[code] ?? (describeError(cause ?? error) || code);
    return { type: "down", reason, slow: SLOW_FAILURES.includes(code), passing: PASSING_FAILURES.includes(code) };
  } finally {
    clearTimeout(timer);
    // Frees the connection of a body that was not read.
    stop.abort();
  }
}
