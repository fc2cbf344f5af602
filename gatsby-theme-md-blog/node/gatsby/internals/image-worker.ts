import type { ChildProcess } from "node:child_process";
import os from "node:os";
import path from "node:path";
import { forkInBackground } from "../../background/fork.js";
import { isInside } from "../../fs/folders.js";
import { holds, type Assumption } from "./assumption.js";
import { loadSharpWorker, SHARP_WORKER, type ImageJob, type JobMessage, type ResultMessage } from "./sharp-worker.js";

const IMAGE_PROCESS = new URL("image-process.js", import.meta.url);
/** Jobs come in bursts, and a process takes a moment to start. */
const IDLE_MS = 3000;

export const imageWorker: Assumption = {
  about: "the worker of gatsby-plugin-sharp",
  evidence: {
    [SHARP_WORKER]: ["exports.IMAGE_PROCESSING =", "cpuCoreCount() - 1", "inputPaths[0].path"],
    "gatsby/dist/utils/jobs/manager.js": ["worker[job.name]"],
  },
  otherwise: "Builds with images take longer.",
};

/** The process that does image jobs. It starts with the first, and ends when none has come for a while. */
class ImageProcess {
  readonly #waiting = new Map<number, (isDone: boolean) => void>();
  #child: ChildProcess | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  #count = 0;

  /** Whether the job's files were made. */
  run(job: ImageJob): Promise<boolean> {
    clearTimeout(this.#idleTimer);
    const message: JobMessage = { id: this.#count++, job };
    return new Promise((resolve) => {
      this.#waiting.set(message.id, resolve);
      (this.#child ??= this.#start()).send(message, (error) => error && this.#settle(message.id, false));
    });
  }

  #start(): ChildProcess {
    const cores = os.availableParallelism();
    // The plugin runs one job fewer than it has cores, and each file of a job takes one of libuv's threads.
    const env = { GATSBY_CPU_COUNT: String(cores + 1), UV_THREADPOOL_SIZE: String(cores) };
    const child = forkInBackground(IMAGE_PROCESS, env);
    child.stderr?.resume();
    const onEnd = (): void => {
      if (this.#child !== child) return;
      this.#child = undefined;
      for (const id of [...this.#waiting.keys()]) this.#settle(id, false);
    };
    return child
      .on("message", ({ id, isDone }: ResultMessage) => this.#settle(id, isDone))
      .on("error", onEnd)
      .on("exit", onEnd);
  }

  #settle(id: number, isDone: boolean): void {
    this.#waiting.get(id)?.(isDone);
    this.#waiting.delete(id);
    if (this.#waiting.size) return;
    clearTimeout(this.#idleTimer);
    this.#idleTimer = setTimeout(() => {
      if (this.#child?.connected) this.#child.disconnect();
      this.#child = undefined;
    }, IDLE_MS);
  }
}

/**
 * Has gatsby-plugin-sharp do the jobs whose input is in this folder in a low-priority process, on every core. In Gatsby's
 * own they slow the build's one thread, hold up its reading of files, and then leave a core idle while it waits for them.
 */
export function moveJobsToBackground(folder: string): void {
  if (!holds(imageWorker)) return;
  const worker = loadSharpWorker();
  const runHere = worker.IMAGE_PROCESSING;
  const background = new ImageProcess();
  worker.IMAGE_PROCESSING = async (job) => {
    const isOurs = job.inputPaths.every((input) => isInside(path.resolve(input.path), folder));
    // A job that failed there is done again here, to succeed or to fail with the plugin's own error.
    return isOurs && (await background.run(job)) ? undefined : runHere(job);
  };
}
