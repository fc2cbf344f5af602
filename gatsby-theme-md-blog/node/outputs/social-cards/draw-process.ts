// The entry point of the process that draws cards. It reads one `CardOrder`, as JSON, from its standard input.
import fs from "node:fs";
import path from "node:path";
import { json } from "node:stream/consumers";
import type { CardOrder } from "./card.js";
import { createPainter } from "./painter.js";

const { palette, cards } = (await json(process.stdin)) as CardOrder;
const paint = createPainter(palette);

for (const { file, card } of cards) {
  // Written aside and renamed, because a card that exists is never drawn again.
  const draft = path.join(path.dirname(file), "drawing.tmp");
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(draft, paint(card));
  fs.renameSync(draft, file);
}
