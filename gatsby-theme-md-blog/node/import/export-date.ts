import { DateTime } from "luxon";
import type { EntryDate } from "../content/entry.js";
import { parseDate } from "../content/fields/parse-date.js";

export interface ExportDate extends EntryDate {
  /** For the front matter. It has a zone only if the export gave one, so that `timeZone` applies to the rest. */
  written: string;
}

/** Unix time in seconds or milliseconds, or .NET's `/Date(1569077460000+0200)/`. */
function fromEpoch(text: string): DateTime | undefined {
  const [, millis, hours = "+00", minutes = "00"] = /^\/Date\((-?\d+)(?:([+-]\d\d)(\d\d))?\)\/$/.exec(text) ?? [];
  if (millis) return DateTime.fromMillis(Number(millis), { zone: `UTC${hours}:${minutes}` });
  if (!/^\d{9,13}$/.test(text)) return undefined;
  return DateTime.fromMillis(Number(text) * (text.length > 11 ? 1 : 1000), { zone: "utc" });
}

/** @throws where the theme could not read the date. */
export function readExportDate(text: string): ExportDate {
  const written = fromEpoch(text)?.toISO({ suppressMilliseconds: true }) ?? text;
  const { date, cause } = parseDate(written, "UTC");
  if (!date) throw new Error(`its date ${JSON.stringify(text)} ${cause}`);
  return { ...date, written };
}
