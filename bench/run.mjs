import { benchBuilds } from "./builds.mjs";
import { benchDevelop } from "./develop.mjs";
import { readFlags } from "./flags.mjs";
import { benchPages } from "./pages.mjs";
import { benchParagraphs } from "./paragraphs.mjs";
import { benchPhotos } from "./photos.mjs";
import { printMachine } from "./report.mjs";
import { benchScaling } from "./scaling.mjs";
import { prepareWorkspace } from "./workspace.mjs";

const PARTS = {
  builds: benchBuilds,
  photos: benchPhotos,
  develop: benchDevelop,
  scaling: benchScaling,
  paragraphs: benchParagraphs,
  pages: benchPages,
};

const flags = readFlags(Object.keys(PARTS));
prepareWorkspace();
printMachine(flags);
for (const part of flags.parts) {
  // A run takes hours at 10,000 posts, so one failure does not end it.
  await PARTS[part](flags).catch((error) => {
    console.error(`${part} failed: ${error.stack}`);
    process.exitCode = 1;
  });
}
