import { DateTime } from "luxon";
import type { Entry } from "../content/entry.js";
import { inSite } from "../fs/folders.js";
import type { Settings } from "../options/settings.js";

/** A line for each post that waits for its date. Nothing publishes it but a later build, so the owner should know. */
export function describeScheduled(entries: Entry[], { root, timeZone }: Settings): string[] {
  return entries.flatMap(({ due: date, file }) => {
    if (!date) return [];
    const due = DateTime.fromISO(date.instant, { zone: timeZone, locale: "en" }).toFormat("yyyy-MM-dd HH:mm");
    return [`${inSite(file, { root })} is scheduled: build again after ${due} (${timeZone}) to publish it.`];
  });
}
