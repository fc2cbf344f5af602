import path from "node:path";
import { UNDERSCORE_RULE } from "../dialects/conventions.js";
import type { Status } from "../schema/results.js";
import type { Entry, EntryDate } from "./entry.js";
import type { Dates } from "./fields/dates.js";
import { firstText, type Field, type Lookup } from "./fields/lookup.js";
import type { Warn } from "./unreadable.js";

// The one rule of what is public. Where a file is unclear, it stays private and the author is told.

/** What a file says of itself, whatever the time. */
export type Intent = "public" | "unlisted" | "draft";

/** The kind of the warning that says why a post is held back. A build shows it, unlike a draft's other warnings. */
export const HELD_BACK = "held-back";

const wordOf = ({ written }: Field): string => (typeof written === "string" ? written.trim() : JSON.stringify(written));
const isYes = (field: Field): boolean => /^(true|yes|y|on|1)$/i.test(wordOf(field));
const isNo = (field: Field): boolean => /^(false|no|n|off|0)$/i.test(wordOf(field));

export function isInDraftsFolder(folders: string[]): boolean {
  return folders.some((folder) => folder.toLowerCase() === "_drafts");
}

/** The keys by which a post says that it is public, whatever the folder it is in. */
export const SWITCHES = ["draft", "isDraft", "published", "publish"];

/** Whether front matter says, in any generator's words, that there is to be no page. */
export function saysDraft(lookup: Lookup): boolean {
  return (
    lookup("draft", "params.draft", "isDraft", "private", "headless").some(isYes) ||
    lookup("published", "publish", "render").some(isNo) ||
    lookup("status", "visibility").some((field) => /^(draft|private|pending|trash|auto-draft)$/i.test(wordOf(field))) ||
    lookup("build.render", "_build.render").some((field) => isNo(field) || /^(never|link)$/i.test(wordOf(field)))
  );
}

export function readIntent(
  lookup: Lookup,
  { file, introduces }: Pick<Entry, "file" | "introduces">,
  folders: string[],
  warn: Warn,
): Intent {
  if (isInDraftsFolder(folders) || saysDraft(lookup)) return "draft";

  const unclear = lookup("draft").find((field) => !isNo(field));
  if (unclear) {
    const message = `draft is "${wordOf(unclear)}", neither true nor false, so the post is not published`;
    warn({ kind: HELD_BACK, line: unclear.line, message, fix: "Write draft: true or draft: false." });
    return "draft";
  }
  if (path.basename(file).startsWith("_") && !introduces && lookup("draft").length === 0) {
    const message = `${UNDERSCORE_RULE}, so the post is not published`;
    warn({ kind: HELD_BACK, message, fix: "Write draft: false to publish it, or draft: true." });
    return "draft";
  }
  const password = firstText(lookup("password"));
  if (password) {
    const message = "a static page cannot ask for a password, so the post is not published";
    warn({ kind: HELD_BACK, line: password.line, message, fix: "Remove password to publish it, or add draft: true." });
    return "draft";
  }
  const isUnlisted =
    lookup("hidden", "unlisted").some(isYes) ||
    lookup("build.list", "_build.list").some((field) => isNo(field) || /^never$/i.test(wordOf(field)));
  return isUnlisted ? "unlisted" : "public";
}

export function statusAt(now: Date, intent: Intent, dates: Dates): { status: Status; due?: EntryDate } {
  const isAhead = (date?: EntryDate): date is EntryDate => !!date && Date.parse(date.instant) > now.getTime();
  if (intent === "draft") return { status: "draft" };
  if (dates.expiryDate && !isAhead(dates.expiryDate)) return { status: "expired" };
  const [due] = [dates.date, dates.publishDate].filter(isAhead).sort((a, b) => b.instant.localeCompare(a.instant));
  return due ? { status: "scheduled", due } : { status: intent };
}

export function isPublished({ status }: { status: Status }): boolean {
  return status === "public" || status === "unlisted";
}
