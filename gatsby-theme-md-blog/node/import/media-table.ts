import { parseJson } from "./parse-json.js";
import { findRecords, isRecord, textOf, type JsonRecord } from "./sources/json-values.js";

export const GUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i;

/** Paths by lower-case GUID. */
export type MediaTable = Map<string, string>;

type Row = [guid: string | undefined, path: unknown];

const firstOf = (record: unknown, fields: string[]): string | undefined =>
  fields.map((field) => textOf(record, field)).find(Boolean);

function jsonRows(json: unknown): Row[] {
  if (isRecord(json) && Object.keys(json).some((key) => GUID.test(key))) return Object.entries(json);
  const guidOf = (record: unknown): string | undefined => firstOf(record, ["FileGUID", "AttachmentGUID", "guid"]);
  const records = findRecords(json, (record: JsonRecord) => guidOf(record) !== undefined);
  return records.map((record) => [guidOf(record), firstOf(record, ["FilePath", "path", "url"])]);
}

function csvRows(text: string): Row[] {
  return text.split(/\r?\n/).map((line) => {
    const [, guid, path] = /^\s*"?([^",;\t]+)"?\s*[,;\t]\s*"?(.*?)"?\s*$/.exec(line) ?? [];
    return [guid, path];
  });
}

/** Reads `{ guid: path }`, records such as Kentico's media files, or lines of `guid,path`. */
export function readMediaTable(text: string): MediaTable {
  const table: MediaTable = new Map();
  for (const [key, path] of /^\s*[[{]/.test(text) ? jsonRows(parseJson(text)) : csvRows(text)) {
    const [guid] = GUID.exec(key ?? "") ?? [];
    if (guid && typeof path === "string" && path) table.set(guid.toLowerCase(), path.replaceAll("\\", "/"));
  }
  if (!table.size) throw new Error('no GUID with a path is in it. Write { "<guid>": "<path>" }, or lines of guid,path');
  return table;
}
