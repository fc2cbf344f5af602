import fs from "node:fs";
import path from "node:path";
import { DateTime } from "luxon";
import { writeWhole } from "../fs/replace-file.js";
import { asWritten, postSource } from "../import/front-matter.js";
import { nameFromTitle } from "../import/names.js";
import { sectionFolder } from "../options/folders.js";
import { listStyleOf } from "../options/sections.js";
import type { Settings } from "../options/settings.js";
import { loadSiteSettings } from "./find-site.js";

export class WrongUsage extends Error {}

const exists = (file: string): boolean => Boolean(fs.lstatSync(file, { throwIfNoEntry: false }));

function folderOf(section: string | undefined, settings: Settings): string {
  if (section === undefined) return settings.contentPath;
  const names = Object.keys(settings.sections);
  if (names.includes(section)) return sectionFolder(section, settings);
  const known = names.length ? `The sections are: ${names.join(", ")}` : "Name one in the theme's sections option";
  throw new WrongUsage(`the blog has no section "${section}". ${known}.`);
}

/** A leading `2026-03-14-` is no part of a URL, so a note's name has its day in another form, and is never another's. */
function noteFile(folder: string, now: DateTime, count = 1): string {
  const file = path.join(folder, `${now.toFormat("yyyyMMdd-HHmmss")}${count > 1 ? `-${count}` : ""}.md`);
  return exists(file) ? noteFile(folder, now, count + 1) : file;
}

/** Writes a draft into the site's folder of posts, or a section's, and gives its path from `cwd`. */
export async function startDraft(title: string, cwd: string, section?: string): Promise<string> {
  const { settings, hasConfig } = await loadSiteSettings(cwd);
  if (!hasConfig) throw new Error("there is no gatsby-config in this folder or above it. Run this in your site.");
  const folder = folderOf(section, settings);
  const isNote = section !== undefined && listStyleOf({ section }, settings) === "full";
  if (!title && !isNote) throw new WrongUsage(`a post in ${section} needs a title, since its list is not "full"`);

  // In the blog's zone and not the machine's, where today could be a day that has not begun and so hold the post back.
  const now = DateTime.now().setZone(settings.timeZone).reconfigure({ locale: "en", numberingSystem: "latn" });
  const day = now.toFormat("yyyy-MM-dd");
  // A day may have several notes, which the time keeps in order.
  const date = isNote ? now.toFormat("yyyy-MM-dd HH:mm:ss ZZ") : day;
  const file = title
    ? path.join(folder, `${day}-${nameFromTitle(title).toLowerCase() || "post"}.md`)
    : noteFile(folder, now);
  const shown = path.relative(cwd, file);
  if (exists(file)) throw new Error(`${shown} exists, and was left as it is`);
  writeWhole(file, postSource({ title: asWritten(title), date, draft: true }, ""));
  return shown;
}
