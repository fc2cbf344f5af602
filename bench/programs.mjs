import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { watchMemory } from "./memory.mjs";

const running = new Set();

function endTree(child) {
  if (!running.delete(child)) return;
  if (process.platform === "win32") spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
  else process.kill(-child.pid, "SIGKILL");
}

process.on("exit", () => running.forEach(endTree));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));

/** Starts a program in a site, on Node's default heap, with its output in `<site>.log`. */
export function startProgram([command, ...args], root, env = {}) {
  const log = `${root}.log`;
  const output = fs.openSync(log, "w");
  const child = spawn(command, args, {
    cwd: root,
    env: {
      ...process.env,
      NODE_OPTIONS: "",
      CI: "true",
      GATSBY_TELEMETRY_DISABLED: "1",
      NO_UPDATE_NOTIFIER: "1",
      ...env,
    },
    stdio: ["ignore", output, output],
    detached: process.platform !== "win32",
  });
  fs.closeSync(output);
  running.add(child);
  const ended = once(child, "exit").then(([code]) => {
    running.delete(child);
    return code;
  });
  return {
    pid: child.pid,
    ended,
    hasEnded: () => !running.has(child),
    stop: () => (endTree(child), ended),
    failure: (what) => new Error(`${path.basename(root)} ${what}; see ${log}`),
  };
}

/** Builds a site, and gives the wall time and the peak memory. */
export async function timeBuild(site, root) {
  const start = performance.now();
  const program = startProgram(site.build, root, site.env);
  const peak = watchMemory(program.pid);
  const code = await program.ended.finally(peak);
  if (code !== 0) throw program.failure("failed to build");
  return { seconds: (performance.now() - start) / 1000, megabytes: peak() };
}

export async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}
