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

export type DateOrder = "dmy" | "mdy";

const YEAR_LAST = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})/;

/** The order of day and month that these dates show, if some show one and none the other. */
export function dateOrderOf(dates: string[]): DateOrder | undefined {
  const orders = new Set<DateOrder>();
  for (const [, first, second] of dates.map((date) => YEAR_LAST.exec(date) ?? [])) {
    if (Number(first) > 12 !== Number(second) > 12) orders.add(Number(first) > 12 ? "dmy" : "mdy");
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}

/** `02/04/2021` with its year first, so that it needs no order to be read again. Any other date stays as it is. */
export function inOrder(text: string, order: DateOrder | undefined): string {
  return text.replace(YEAR_LAST, (date, first: string, second: string, year: string) => {
    if (!order || Number(first) > 12 || Number(second) > 12) return date;
    const monthAndDay = order === "dmy" ? [second, first] : [first, second];
    return [year, ...monthAndDay.map((part) => part.padStart(2, "0"))].join("-");
  });
}

/** @throws where the theme could not read the date. */
export function readExportDate(text: string): ExportDate {
  const written = fromEpoch(text)?.toISO({ suppressMilliseconds: true }) ?? text;
  const { date, cause } = parseDate(written, "UTC");
  const fix = cause?.includes("ambiguous") ? ". Add --date-order dmy or --date-order mdy." : "";
  if (!date) throw new Error(`its date ${JSON.stringify(text)} ${cause}${fix}`);
  return { ...date, written };
}
