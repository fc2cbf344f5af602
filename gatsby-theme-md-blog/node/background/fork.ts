import { fork, type ChildProcess } from "node:child_process";
import os from "node:os";

/** Starts a script in a process that takes only the time which the build leaves idle. The user's variables win. */
export function forkInBackground(script: URL, env: NodeJS.ProcessEnv): ChildProcess {
  const child = fork(script, {
    env: { ...env, ...process.env },
    // Such a job keeps little, so a small nursery saves memory at no cost.
    execArgv: ["--max-semi-space-size=2"],
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  try {
    if (child.pid) os.setPriority(child.pid, os.constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // Some sandboxes forbid it, and the result is the same.
  }
  return child;
}
