import v8 from "node:v8";
import { lineEnd, type LineStart } from "../../scanning/code-blocks.js";
import { scanProse } from "../../scanning/scan.js";
import { overLimit } from "../limits.js";

const MB = 1024 * 1024;
/** The bytes that micromark holds for each of these until a parse ends. Measured on Node 20, and rounded down. */
const BYTES = { line: 430, block: 4800, listItemOrQuote: 8000, cell: 4800, padding: 400, emptyCell: 1400 };
const MARK_BYTES = { link: 7000, emphasis: 2500 };
/** V8 gives up before its heap is full. */
const HEADROOM = { factor: 1.15, bytes: 100 * MB };
/** A shorter text fits any heap that Gatsby runs in. */
const SHORT = 20_000;

const MARKS = String.raw`\]\(|(?<![\w*])\*+(?=\w)`;
const UNDER_TABLE_HEAD = /^(?=.*\|)(?=.*-)[-:| \t]+$/;

// Read as the theme loads. Later, what is in use is mostly garbage.
const { heap_size_limit: heapSize, used_heap_size: usedAtStart } = v8.getHeapStatistics();

function bytesOfRow(row: string): number {
  const cells = row.replace(/^\||\|$/g, "").split(/(?<!\\)\|/);
  const bytesOf = (cell: string): number =>
    cell.trim() ? BYTES.cell + (cell.startsWith(" ") ? 2 * BYTES.padding : 0) : BYTES.emptyCell;
  return cells.reduce((sum, cell) => sum + bytesOf(cell), 0);
}

function bytesToParse(text: string): number {
  let bytes = text.split("\n").length * BYTES.line;
  let [isTable, isHtml, lastDepth] = [false, false, 0];
  function onLine({ textStart, depth, continuesParagraph, codeEnd }: LineStart): void {
    const line = text.slice(textStart, lineEnd(text, textStart)).trimEnd();
    if (!continuesParagraph) {
      [isTable, isHtml] = [false, line.startsWith("<")];
      const markers = text.slice(text.lastIndexOf("\n", textStart - 1) + 1, textStart);
      if (depth > lastDepth || /[^>\s]/.test(markers)) bytes += BYTES.listItemOrQuote;
      if (line && !isHtml && codeEnd === undefined) bytes += BYTES.block;
    } else if (isTable) bytes += bytesOfRow(line);
    else isTable = !isHtml && UNDER_TABLE_HEAD.test(line);
    lastDepth = depth;
  }
  function onMatch([mark]: RegExpExecArray): undefined {
    if (!isHtml) bytes += mark === "](" ? MARK_BYTES.link : MARK_BYTES.emphasis;
  }
  scanProse(text, { pattern: MARKS, onLine, onMatch });
  return bytes;
}

/** Refuses a body whose parse would end the process for lack of memory, which names no file. */
export function checkMemory(text: string, heap = heapSize, used = usedAtStart): void {
  if (text.length < SHORT) return;
  const needed = Math.ceil((used + bytesToParse(text) * HEADROOM.factor + HEADROOM.bytes) / MB);
  if (needed * MB <= heap) return;
  throw overLimit(
    `parsing it takes about ${needed} MB, over the limit of Node's heap, ${Math.floor(heap / MB)} MB`,
    undefined,
    `Split it into several posts, write a long table as HTML, or set NODE_OPTIONS=--max-old-space-size=${Math.ceil(needed / 512) * 1024}.`,
  );
}
