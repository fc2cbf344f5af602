import net from "node:net";
import { expect, vi } from "vitest";
import { gatsbyBin, start } from "./gatsby.js";

export async function freePort() {
  const server = net.createServer();
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as net.AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Retries until `check` stops throwing. The limit is a guard against a hang, not a measure of speed. */
export const eventually = (check) => vi.waitFor(check, { timeout: 300_000, interval: 250 });

/** Starts `gatsby develop` on loopback, and waits until it serves. */
export async function develop(root: string) {
  const port = await freePort();
  // As on a writer's machine: only outside CI does Gatsby run a page's query when the page is asked for.
  const env = { CI: undefined, GITHUB_ACTIONS: undefined, GATSBY_LOGGER: "yurnalist", NO_UPDATE_NOTIFIER: "1" };
  const server = start(process.execPath, [gatsbyBin, "develop", "-H", "127.0.0.1", "-p", String(port)], {
    cwd: root,
    env,
  });
  const serving = eventually(() =>
    expect(server.output()).toMatch(/(success|failed) Building development bundle/),
  ).then(() => expect(server.output()).toContain("success Building development bundle"));
  const ended = server.done.then(({ log }) => Promise.reject(new Error(`gatsby develop ended:\n${log}`)));
  await Promise.race([serving, ended]).catch(async (error) => {
    await server.kill();
    throw error;
  });
  return { ...server, origin: `http://127.0.0.1:${port}` };
}
