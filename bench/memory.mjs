import { execFileSync } from "node:child_process";
import fs from "node:fs";

const SAMPLE_EVERY_MS = 200;

function fromProc(pid) {
  try {
    const status = fs.readFileSync(`/proc/${pid}/status`, "utf8");
    const number = (name) => Number(new RegExp(`^${name}:\\s+(\\d+)`, "m").exec(status)?.[1] ?? 0);
    return [[Number(pid), number("PPid"), number("VmRSS")]];
  } catch {
    // It ended after it was listed.
    return [];
  }
}

/** `[pid, parent's pid, resident KB]` of every process. */
function listProcesses() {
  if (process.platform === "win32") return [];
  if (process.platform === "linux") {
    return fs.readdirSync("/proc").flatMap((name) => (/^\d+$/.test(name) ? fromProc(name) : []));
  }
  const lines = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" }).trim().split("\n");
  return lines.map((line) => line.trim().split(/\s+/).map(Number));
}

function treeMegabytes(root) {
  const processes = listProcesses();
  const tree = new Set([root]);
  for (const member of tree) for (const [pid, parent] of processes) if (parent === member) tree.add(pid);
  return processes.reduce((sum, [pid, , kilobytes]) => sum + (tree.has(pid) ? kilobytes : 0), 0) / 1024;
}

/**
 * Samples the resident memory of a process and all its descendants. The function returned stops that and gives the
 * peak in MB, or nothing on Windows and for a process that ended before the first sample.
 */
export function watchMemory(pid) {
  let peak = 0;
  const timer = setInterval(() => (peak = Math.max(peak, treeMegabytes(pid))), SAMPLE_EVERY_MS);
  return () => {
    clearInterval(timer);
    return peak || undefined;
  };
}
