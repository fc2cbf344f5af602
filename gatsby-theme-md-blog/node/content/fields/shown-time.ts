import { DateTime } from "luxon";
import type { EntryDate } from "../entry.js";

const timeIn = (iso: string, zone: string): DateTime =>
  DateTime.fromISO(iso, { zone, locale: "en", numberingSystem: "latn" });

/** The same instant, shown on the day that it was in a zone. */
export function inZone({ instant, day }: EntryDate, zone: string): EntryDate {
  return { instant, day: timeIn(instant, zone).toISODate() ?? day };
}

/** A date in the site's zone. If it is another day there than the one that is shown, the start of the one shown. */
export function shownTime({ instant, day }: EntryDate, zone: string): DateTime {
  const time = timeIn(instant, zone);
  return time.toISODate() === day ? time : timeIn(day, zone);
}
