import { DateTime, FixedOffsetZone, Info } from "luxon";
import type { EntryDate } from "../entry.js";

/** A date, or why the text is none. */
export type ParsedDate = { date: EntryDate; cause?: undefined } | { date?: undefined; cause: string };

const MONTHS = Info.months("long", { locale: "en" }).map((name) => name.toLowerCase());
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;

// As the `date` command prints it: `sep 21 23:30:00 pdt 2019`.
const YEAR_LAST = /^([a-z]+ \d\d?) (\d\d?:.*) (\d{4})$/;

const DAY_FORMS = [
  /^(?<year>\d{4}) ?[-/.年] ?(?<month>\d\d?) ?[-/.月] ?(?<day>\d\d?)(?!\d)日?/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?!\d)/,
  /^(?<year>\d{4})[- ](?<month>[a-z]{3,})[- ](?<day>\d\d?)(?!\d)/,
  /^(?<month>[a-z]{3,})\.? (?<day>\d\d?)(st|nd|rd|th)?(, ?| )(?<year>\d{4})/,
  /^(?<day>\d\d?)(st|nd|rd|th|\.)?[- ](of )?(?<month>[a-z]{3,})\.?,?[- ](?<year>\d{4})/,
  /^(?<first>\d\d?)[-/.](?<second>\d\d?)[-/.](?<year>\d{4})/,
];
const TIME =
  /^(t|,? (at |- )?)?(?<hour>\d\d?)(?=:|\d\d| ?[ap]\.?m)(:?(?<minute>\d\d?)(:?(?<second>\d\d?)([.,](?<fraction>\d+))?)?)?( ?(?<half>[ap])\.?m\.?)?/;
const OFFSET =
  /^(gmt|utc|z)? ?(?<sign>[-+])(?<hours>\d\d?):?(?<minutes>[0-5]\d)?( [a-z]{3,5}| \(.*\)| [-+]\d{4}|\[.*\])?$/;

// The zone names of RFC 2822, and others that mean only one thing, in hours.
const ZONES = new Map(
  Object.entries({
    est: -5,
    edt: -4,
    cst: -6,
    cdt: -5,
    mst: -7,
    mdt: -6,
    pst: -8,
    pdt: -7,
    bst: 1,
    cet: 1,
    cest: 2,
    eet: 2,
    eest: 3,
    msk: 3,
    hkt: 8,
    sgt: 8,
    jst: 9,
    kst: 9,
    aest: 10,
    aedt: 11,
    nzst: 12,
    nzdt: 13,
  }),
);

const NOT_A_DATE = { cause: "is not a date" };

/** In minutes. */
function offsetOf(text: string): number | undefined {
  const { sign, hours, minutes = 0 } = OFFSET.exec(text)?.groups ?? {};
  if (sign) return Number(hours) > 18 ? undefined : Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes));
  const named = ZONES.get(text);
  return named && named * 60;
}

function monthAndDay({ month = "", day, first, second }: Record<string, string | undefined>): number[] | undefined {
  if (!first) return [Number(month) || MONTHS.findIndex((name) => month && name.startsWith(month)) + 1, Number(day)];
  const [low = 0, high = 0] = [Number(first), Number(second)].sort((a, b) => a - b);
  return high > 12 || low === high ? [low, high] : undefined;
}

/** Reads a date as people write it. Never asks the machine's zone, nor `Date.parse`, which guesses. */
export function parseDate(written: string, timeZone: string): ParsedDate {
  if (written.length > 100) return NOT_A_DATE;
  // Seconds or milliseconds since 1970, as exports write them.
  if (/^1\d{9}(\d{3})?$/.test(written))
    return parseDate(new Date(Number(written.padEnd(13, "0"))).toISOString(), timeZone);
  const text = written
    .normalize("NFKC")
    .trim()
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(WEEKDAY, "")
    .replace(YEAR_LAST, "$1 $3 $2");
  const dayMatch = DAY_FORMS.find((form) => form.test(text))?.exec(text);
  if (!dayMatch?.groups) return NOT_A_DATE;
  const [month, day] = monthAndDay(dayMatch.groups) ?? [];
  if (month === undefined) return { cause: "is ambiguous: either number could be the month" };

  const afterDay = text.slice(dayMatch[0].length);
  const timeMatch = TIME.exec(afterDay);
  const { hour = 0, minute = 0, second = 0, fraction = "0", half } = timeMatch?.groups ?? {};
  const zoneText = afterDay.slice(timeMatch?.[0].length).trim();
  const isUtc = /^(z|utc?|gmt)$/.test(zoneText);
  const offset = isUtc ? 0 : offsetOf(zoneText);
  if (zoneText && offset === undefined) return { cause: "has a time or zone that cannot be read" };

  const time = DateTime.fromObject(
    {
      year: Number(dayMatch.groups.year),
      month,
      day,
      hour: half && Number(hour) <= 12 ? (Number(hour) % 12) + (half === "p" ? 12 : 0) : Number(hour),
      minute: Number(minute),
      second: Number(second),
      millisecond: Number(fraction.padEnd(3, "0").slice(0, 3)),
    },
    { zone: offset === undefined ? timeZone : FixedOffsetZone.instance(offset) },
  );
  if (!time.isValid || time.year < 1000 || time.toUTC().year > 9999) return { cause: "is not in the calendar" };
  const shown = isUtc && timeMatch ? time.setZone(timeZone) : time;
  return { date: { instant: time.toJSDate().toISOString(), day: shown.toISODate() ?? time.toISODate() } };
}
