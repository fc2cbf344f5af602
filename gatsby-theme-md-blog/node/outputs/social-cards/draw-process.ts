// The entry point of the process that draws cards.
import fs from "node:fs";
import path from "node:path";
import { takeJob } from "../../background/jobs.js";
import type { CardJob } from "./card.js";
import { createPainter } from "./painter.js";

takeJob(async ({ palette, layout, temp, cards }: CardJob) => {
  const paint = await createPainter(palette, layout);
  fs.mkdirSync(path.dirname(temp), { recursive: true });
  for (const { file, card, fonts } of cards) {
    fs.writeFileSync(temp, await paint(card, fonts));
    fs.renameSync(temp, file);
  }
});
