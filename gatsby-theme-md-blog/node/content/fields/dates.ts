import type { EntryDate } from "../entry.js";
import type { Finding, Warn } from "../unreadable.js";
import { firstText, type Field, type Lookup } from "./lookup.js";
import { parseDate, type ParsedDate } from "./parse-date.js";

export const DATE_KEYS = ["date", "publishDate", "pubDate", "pubDatetime"];
const PUBLISH_KEYS = ["publishDate", "pubDate", "pubDatetime", "published", "datePublished", "publishedAt"];
export const UPDATED_KEYS = ["updated", "lastmod", "last_modified_at", "dateModified", "modDatetime", "updatedDate"];

export interface Dates {
  date?: EntryDate;
  updated?: EntryDate;
  /** A post is held back until its `publishDate`, whatever its `date`. The latest, of several. */
  publishDate?: EntryDate;
  expiryDate?: EntryDate;
  /** Why there is no `date`, though the front matter gives one. */
  fault?: Omit<Finding, "severity">;
}

const FIX = "Write it as 2019-09-21, or 2019-09-21 14:51.";
const DAY_IN_PATH = /(?<![\d.])(\d{4})(?:[-/_.](\d\d?)[-/_.](\d\d?)|(?<=(?:^|\/)(?:19|20)\d\d)(\d\d)(\d\d))(?!\d)/g;

/** The last date in a path: that of the file, else of its nearest folder. */
function dateInPath(path: string, timeZone: string): EntryDate | undefined {
  const dates = path
    .split(/\/(?=\d{4})/)
    .reverse()
    .flatMap((part) => [...part.matchAll(DAY_IN_PATH)])
    .map(([, ...numbers]) => parseDate(numbers.filter(Boolean).join("-"), timeZone).date);
  return dates.find(Boolean);
}

/** @param name The file's path in its content folder, with forward slashes. */
export function readDates(lookup: Lookup, name: string, timeZone: string, warn: Warn): Dates {
  const textOf = ({ written }: Field): string => (typeof written === "string" ? written : JSON.stringify(written));
  const parse = (field: Field): ParsedDate => parseDate(textOf(field), timeZone);
  const describe = (field: Field): Omit<Finding, "severity"> => ({
    kind: "invalid-date",
    line: field.line,
    message: `${field.key} "${textOf(field).slice(0, 60)}" ${parse(field).cause}`,
    fix: FIX,
  });
  const optional = (keys: string[]): EntryDate | undefined => {
    const field = lookup(...keys).find(({ value }) => typeof value !== "boolean");
    const date = field && parse(field).date;
    if (field && !date) warn(describe(field));
    return date;
  };
  const firstValid = (keys: string[]): EntryDate | undefined =>
    lookup(...keys)
      .map((field) => parse(field).date)
      .find(Boolean);

  const others = {
    updated: optional(UPDATED_KEYS),
    expiryDate: optional(["expiryDate", "unpublishDate"]),
    publishDate: lookup(...PUBLISH_KEYS)
      .flatMap((field) => parse(field).date ?? [])
      .sort((a, b) => b.instant.localeCompare(a.instant))[0],
  };
  const [field] = lookup(...DATE_KEYS);
  const given = field && parse(field).date;
  if (given) return { ...others, date: given };

  const named = dateInPath(name, timeZone);
  if (!field) {
    const inUrl = dateInPath(firstText(lookup("path"))?.text ?? "", timeZone);
    return { ...others, date: named ?? inUrl ?? firstValid(["published", "datePublished", "publishedAt", "created"]) };
  }
  const fault = describe(field);
  // A slip in the time, such as 10:61, leaves no doubt of the day.
  const day = parseDate(/^[\d/-]+(?=[ T]+\d\d?:)/.exec(textOf(field))?.[0] ?? "", timeZone).date;
  if (day && !named) {
    warn({ ...fault, message: `${fault.message}, so its day alone is used` });
    return { ...others, date: day };
  }
  if (!named) return { ...others, fault };
  warn({ ...fault, message: `${fault.message}, so the date in the file's name, ${named.day}, is used` });
  return { ...others, date: named };
}

/** `updated`, but never before `date`: a scheduled post is often last edited before its day. */
export function lastUpdate({ date, updated }: Dates): EntryDate | undefined {
  return date && updated && updated.instant < date.instant ? date : updated;
}
