// The entry point of the process in which gatsby-plugin-sharp encodes the theme's images.
import { loadSharpWorker, type JobMessage, type ResultMessage } from "./sharp-worker.js";

const worker = loadSharpWorker();
const answer = (result: ResultMessage): unknown => process.send?.(result);

// Also when the build was killed, so that nothing is left to write beside the next one.
process.once("disconnect", () => process.exit());
process.on("message", ({ id, job }: JobMessage) =>
  worker.IMAGE_PROCESSING(job).then(
    () => answer({ id, isDone: true }),
    () => answer({ id, isDone: false }),
  ),
);
