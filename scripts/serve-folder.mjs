import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { gzipSync } from "node:zlib";

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".xml": "application/xml",
  ".txt": "text/plain",
  ".svg": "image/svg+xml",
};

function fileFor(folder, prefix, url) {
  const requested = decodeURIComponent(new URL(url, "http://localhost").pathname);
  if (!requested.startsWith(prefix)) return undefined;
  const file = path.join(folder, path.posix.normalize(`/${requested.slice(prefix.length)}`));
  return [file, path.join(file, "index.html")].find((name) => fs.existsSync(name) && fs.statSync(name).isFile());
}

/** A plain static host on loopback, for the tests and the benchmark. */
export async function serveFolder(folder, prefix = "") {
  const server = http.createServer((request, response) => {
    const file = fileFor(folder, prefix, request.url);
    if (!file) return response.writeHead(404).end("Not found");
    const type = TYPES[path.extname(file)];
    const body = fs.readFileSync(file);
    if (!type) return response.end(body);
    response.writeHead(200, { "content-type": type, "content-encoding": "gzip" }).end(gzipSync(body));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
