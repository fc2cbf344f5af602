import { constants } from "node:buffer";
import fs from "node:fs";
import v8 from "node:v8";
import { decode } from "../content/decode.js";
import { describeError } from "../problems/problem.js";
import type { DateOrder } from "./export-date.js";
import type { FieldMap } from "./fields.js";
import { parseJson } from "./parse-json.js";
import type { CmsExport } from "./record.js";
import { readJsonRecords } from "./sources/json-records.js";
import { readWordPress } from "./sources/wordpress.js";

const MB = 2 ** 20;
/** Reading takes from one to six times a file's size, the most with CRLF line ends and letters outside Latin-1. */
const HEAP_PER_BYTE = 6;

/** A file is read as one string, which Node bounds. Whether a smaller one fits the heap is known only by trying. */
function checkSize(bytes: number, warn: (problem: { message: string }) => void): void {
  const size = `it has ${Math.ceil(bytes / MB)} MB`;
  if (bytes > constants.MAX_STRING_LENGTH) {
    const limit = Math.round(constants.MAX_STRING_LENGTH / MB);
    throw new Error(`${size}, and the limit is ${limit} MB. Export it in parts, such as a year at a time.`);
  }
  if (bytes * HEAP_PER_BYTE > v8.getHeapStatistics().heap_size_limit) {
    const option = `--max-old-space-size=${Math.ceil((bytes * HEAP_PER_BYTE) / MB)}`;
    warn({ message: `${size}. If Node runs out of memory, set NODE_OPTIONS=${option}` });
  }
}

/** Gives a file's text to `read`, and names the file in whatever goes wrong. */
export function readFileWith<Result>(file: string, read: (text: string) => Result): Result {
  const warn = ({ message }: { message: string }): void => console.error(`warning  ${file}  ${message}`);
  try {
    if (!fs.existsSync(file)) throw new Error("there is no such file");
    checkSize(fs.statSync(file).size, warn);
    return read(decode(fs.readFileSync(file), warn));
  } catch (cause) {
    throw new Error(`cannot read ${file}: ${describeError(cause)}`, { cause });
  }
}

/** Tells the format by the content, since exports come under any name. */
export function readExport(
  file: string,
  fields: FieldMap,
  now: Date,
  dateOrder?: DateOrder,
): CmsExport & { format: "wordpress" | "json" } {
  return readFileWith(file, (text) => {
    if (/^\s*</.test(text)) return { ...readWordPress(text), format: "wordpress" };
    if (/^\s*[[{]/.test(text)) return { ...readJsonRecords(parseJson(text), fields, now, dateOrder), format: "json" };
    throw new Error("it is neither a WordPress export (WXR) nor JSON");
  });
}
