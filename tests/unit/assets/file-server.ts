import { createHash } from "node:crypto";
import http from "node:http";
import type { AddressInfo } from "node:net";

export type Route = string | Uint8Array | ((response: http.ServerResponse) => void);

/** A server on loopback. Bytes are served with an ETag, a function answers as it likes, and the rest is 404. */
export async function serveFiles(routes: Record<string, Route>) {
  const requests: { path: string; response: http.ServerResponse }[] = [];
  const server = http.createServer((request, response) => {
    const path = request.url!;
    const route = routes[path];
    requests.push({ path, response });
    if (typeof route === "function") return route(response);
    if (route === undefined) return response.writeHead(404).end();
    const etag = `"${createHash("md5").update(route).digest("hex")}"`;
    if (request.headers["if-none-match"] === etag) response.writeHead(304).end();
    else response.writeHead(200, { etag }).end(route);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    routes,
    requests,
    statusesOf: (path: string) => requests.filter((one) => one.path === path).map((one) => one.response.statusCode),
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

export const stall: Route = () => {};
export const webPage: Route = (response) =>
  response.writeHead(200, { "content-type": "text/html" }).end("<!doctype html><title>Sign in</title>");
