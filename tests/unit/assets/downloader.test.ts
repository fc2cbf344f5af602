import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { createDownloader } from "../../../gatsby-theme-md-blog/node/assets/remote/downloader.js";
import { Hosts } from "../../../gatsby-theme-md-blog/node/assets/remote/hosts.js";
import { tempSite } from "../../support/folders.js";
import { serveFiles, stall, webPage, type Route } from "./file-server.js";
import { blankPng, picture, truncated } from "./pictures.js";

const png = await picture("png");

async function openServer(routes: Record<string, Route>, remoteFiles: object | false = {}) {
  const server = await serveFiles(routes);
  onTestFinished(async () => void (await server.close()));
  const settings = tempSite({}, { remoteFiles });
  const cacheFolder = path.join(settings.root, "cache");
  /** The downloader of a new build, with the same cache. */
  function build() {
    const downloader = createDownloader({ settings, cacheFolder });
    return (url: string, expect: "image" | "any" = "image") =>
      downloader.download(url.startsWith("/") ? server.origin + url : url, expect);
  }
  return { ...server, build, cacheFolder };
}

const many = (count: number) => Array.from({ length: count }, (_, at) => `/${at}.png`);

test("a URL is asked for once, then revalidated, then replaced when it changes", async () => {
  const server = await openServer({ "/a.png": png });
  const download = server.build();
  const [first, ...others] = await Promise.all([download("/a.png"), download("/a.png", "any"), download("/a.png#b")]);
  expect(others).toEqual([first, first]);
  expect(await server.build()("/a.png")).toEqual(first);
  server.routes["/a.png"] = await picture("png", 9, 9);
  expect(fs.readFileSync((await server.build()("/a.png")).file)).toEqual(server.routes["/a.png"]);
  expect(server.statusesOf("/a.png")).toEqual([200, 304, 200]);
});

test.each([
  ["/photo?id=1", "photo.png"],
  ["/wrong.jpg", "wrong.png"],
  ["/", "file.png"],
  ["/..%2F..%2Fmy%20pic.png", "my-pic.png"],
])("%s is kept as %s", async (url, name) => {
  const server = await openServer({ [url]: png });
  const { file } = await server.build()(url);
  expect([path.basename(file), path.dirname(path.dirname(file))]).toEqual([name, server.cacheFolder]);
});

test("a redirect is followed", async () => {
  const server = await openServer({ "/a": (reply) => reply.writeHead(302, { location: "/b" }).end(), "/b": png });
  expect(fs.readFileSync((await server.build()("/a")).file)).toEqual(png);
});

test.each<[string, Route | undefined, string]>([
  ["a 404", undefined, "answered 404"],
  ["a server that never answers", stall, "more than 500 ms"],
  ["a body that stops", (reply) => reply.writeHead(200).write("a"), "more than 500 ms"],
  ["an HTML page", webPage, "an HTML page"],
  ["a broken image", await truncated("png"), "not a readable image"],
  ["a declared excess", (reply) => reply.writeHead(200, { "content-length": 1e9 }).write("a"), "maxBytes"],
  ["an undeclared excess", (reply) => reply.write(Buffer.alloc(1e6)), "maxBytes"],
  [
    "a compressed excess",
    (reply) => reply.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(Buffer.alloc(1e6))),
    "maxBytes",
  ],
  ["a redirect to itself", (reply) => reply.writeHead(302, { location: "/a.png" }).end(), "redirect"],
])("%s is a failure", async (_, route, reason) => {
  const timeout = reason.includes("500 ms") ? 500 : 30_000;
  const server = await openServer({ "/a.png": route! }, { timeout, maxBytes: 500_000 });
  expect(await server.build()("/a.png", "any")).toEqual({ failure: expect.stringContaining(reason) });
});

test("a file that is no image passes only where any file will do", async () => {
  const download = (await openServer({ "/a.pdf": "%PDF" })).build();
  expect(await download("/a.pdf", "any")).toEqual({ file: expect.stringMatching(/a\.pdf$/) });
  expect(await download("/a.pdf", "image")).toEqual({ failure: "it is not an image" });
});

test("only http and https are fetched", async () => {
  const download = (await openServer({})).build();
  expect(await download(import.meta.url)).toEqual({ failure: "only http and https are fetched" });
  expect(await download("data:,a")).toEqual({ failure: "only http and https are fetched" });
  expect(await download("http://")).toEqual({ failure: "it is not a valid URL" });
});

test("remoteFiles: false makes no request", async () => {
  const server = await openServer({ "/a.png": png }, false);
  expect([await server.build()("/a.png"), server.requests]).toEqual([{ failure: "remoteFiles is off" }, []]);
});

test("an earlier copy is used while the server is down, but not once the file is gone", async () => {
  const server = await openServer({ "/a.png": png, "/b.png": png });
  const { file } = await server.build()("/a.png");
  await server.build()("/b.png");
  server.routes["/a.png"] = (reply) => reply.writeHead(503).end();
  delete server.routes["/b.png"];
  expect(await server.build()("/a.png")).toEqual({ file, stale: "the server answered 503" });
  expect(await server.build()("/b.png")).toEqual({ failure: "the server answered 404" });
  await server.close();
  expect(await server.build()("/a.png")).toEqual({ file, stale: expect.any(String) });
  expect(await server.build()("/b.png")).toEqual({ failure: expect.any(String) });
  expect(await server.build()("/c.png")).toEqual({ failure: "the connection was refused" });
});

test("downloads run in parallel, within a bound", async () => {
  const held: (() => void)[] = [];
  let most = 0;
  const route: Route = (reply) => {
    most = Math.max(
      most,
      held.push(() => reply.end(png)),
    );
    if (held.length === 8) setTimeout(() => held.splice(0).forEach((release) => release()), 50);
  };
  const download = (await openServer(Object.fromEntries(many(24).map((url) => [url, route])))).build();
  const results = await Promise.all(many(24).map((url) => download(url)));
  expect([results.filter((result) => "file" in result).length, most]).toEqual([24, 8]);
});

test("a host that never answers is not asked for each of its hundreds of files", async () => {
  const server = await openServer(Object.fromEntries(many(300).map((url) => [url, stall])), { timeout: 300 });
  const download = server.build();
  const results = await Promise.all(many(300).map((url) => download(url)));
  expect(results.filter((result) => "failure" in result)).toHaveLength(300);
  expect(server.requests.length).toBeLessThanOrEqual(16);
});

test("many silent hosts mean that the machine is offline, until one answers", () => {
  const hosts = new Hosts();
  for (const host of many(12)) {
    expect(hosts.reasonToSkip("next")).toBeUndefined();
    hosts.timedOut(host);
  }
  expect(hosts.reasonToSkip("next")).toBe("the network seems to be down");
  hosts.answered("one");
  expect(hosts.reasonToSkip("next")).toBeUndefined();
});

test.each([403, 429])("a %i keeps the earlier copy", async (status) => {
  const server = await openServer({ "/a.png": png });
  const { file } = await server.build()("/a.png");
  server.routes["/a.png"] = (reply) => reply.writeHead(status).end();
  expect(await server.build()("/a.png")).toEqual({ file, stale: `the server answered ${status}` });
});

test.each([429, 503])("after a %i with Retry-After the host is left alone, then asked again", async (status) => {
  let opensAt: number | undefined;
  const route: Route = (reply) =>
    Date.now() < (opensAt ??= Date.now() + 900)
      ? reply.writeHead(status, { "retry-after": "1" }).end()
      : reply.end(png);
  const server = await openServer(Object.fromEntries(many(20).map((url) => [url, route])));
  const download = server.build();
  const results = await Promise.all(many(20).map((url) => download(url)));
  expect(results.filter((result) => "file" in result)).toHaveLength(20);
  expect(server.requests.length).toBeLessThanOrEqual(20 + 8);
});

test.each(["3600", "Fri, 01 Jan 2100 00:00:00 GMT", "0"])(
  "a host that keeps saying Retry-After: %s is given up",
  async (wait) => {
    const route: Route = (reply) => reply.writeHead(429, { "retry-after": wait }).end();
    const server = await openServer(Object.fromEntries(many(100).map((url) => [url, route])), { timeout: 600 });
    const download = server.build();
    const results = await Promise.all(many(100).map((url) => download(url)));
    expect(results.filter((result) => "failure" in result)).toHaveLength(100);
    expect(server.requests.length).toBeLessThanOrEqual(4 * 8);
  },
);

test.each<[string, Route]>([
  ["a 502", (reply) => reply.writeHead(502).end()],
  ["a 429 with no Retry-After", (reply) => reply.writeHead(429).end()],
  ["a reset", (reply) => reply.socket.resetAndDestroy()],
  ["a closed connection", (reply) => reply.destroy()],
  ["half a body", (reply) => reply.writeHead(200, { "content-length": 99 }).write("a", () => reply.destroy())],
])("after %s a file is asked for again", async (_, fail) => {
  let tries = 0;
  const server = await openServer({ "/a.png": (reply) => (tries++ ? reply.end(png) : fail(reply)) });
  expect([fs.readFileSync((await server.build()("/a.png")).file), tries]).toEqual([png, 2]);
});

test.each([
  [502, 3],
  [403, 1],
  [404, 1],
])("a lasting %i is tried %i times", async (status, tries) => {
  const server = await openServer({ "/a.png": (reply) => reply.writeHead(status).end() });
  expect(await server.build()("/a.png")).toEqual({ failure: `the server answered ${status}` });
  expect(server.requests).toHaveLength(tries);
});

test("a broken host is not asked three times for each of its files", async () => {
  const route: Route = (reply) => reply.writeHead(502).end();
  const server = await openServer(Object.fromEntries(many(100).map((url) => [url, route])));
  const download = server.build();
  await Promise.all(many(100).map((url) => download(url)));
  expect(server.requests.length).toBeLessThanOrEqual(100 + 2 * 16);
});

test("an image of too many pixels is told from a broken one", async () => {
  const server = await openServer({ "/a.png": blankPng(17_000, 16_000) });
  expect(await server.build()("/a.png")).toEqual({ failure: expect.stringMatching(/17000×16000.*268 million/) });
});
