import { execFile } from "node:child_process";
import os from "node:os";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { CardOrder } from "./card.js";

const DRAW_PROCESS = fileURLToPath(new URL("draw-process.js", import.meta.url));

/** Draws in a process of its own, which takes only the time that the build leaves idle. */
export async function drawCards(order: CardOrder): Promise<void> {
  // Without the system's fonts, a card is the same on every machine, and the process starts sooner.
  const env = { ...process.env, DISABLE_SYSTEM_FONTS_LOAD: "1" };
  const drawing = promisify(execFile)(process.execPath, [DRAW_PROCESS], { env, windowsHide: true });
  const { pid, stdin } = drawing.child;
  try {
    if (pid) os.setPriority(pid, os.constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // Some sandboxes forbid it, and the cards come out the same.
  }
  // If the process dies before it has read this, its exit says why.
  stdin?.on("error", () => {}).end(JSON.stringify(order));
  await drawing;
}
