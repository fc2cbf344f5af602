import fs from "node:fs";
import { decode } from "../content/decode.js";
import { describeError } from "../problems/problem.js";
import type { DateOrder } from "./export-date.js";
import type { FieldMap } from "./fields.js";
import { parseJson } from "./parse-json.js";
import type { CmsExport } from "./record.js";
import { readJsonRecords } from "./sources/json-records.js";
import { readWordPress } from "./sources/wordpress.js";

/** Gives a file's text to `read`, and names the file in whatever goes wrong. */
export function readFileWith<Result>(file: string, read: (text: string) => Result): Result {
  const warn = ({ message }: { message: string }): void => console.error(`warning  ${file}  ${message}`);
  try {
    if (!fs.existsSync(file)) throw new Error("there is no such file");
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
