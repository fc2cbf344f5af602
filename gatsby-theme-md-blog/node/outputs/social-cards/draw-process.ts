// The entry point of the process that draws cards. It reads one `CardOrder`, as JSON, from its standard input.
import fs from "node:fs";
import path from "node:path";
import { json } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import type { CardOrder } from "./card.js";
import { createPainter } from "./painter.js";

const { palette, draft, cards } = (await json(process.stdin)) as CardOrder;
const paint = createPainter(palette);
fs.mkdirSync(path.dirname(draft), { recursive: true });

for (const { file, card } of cards) {
  fs.writeFileSync(draft, paint(card));
  fs.renameSync(draft, file);
  // The canvas frees its pixels only between turns of the event loop: over a megabyte a card.
  await setImmediate();
}
