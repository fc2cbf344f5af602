import fs from "node:fs";
import path from "node:path";
import { DateTime } from "luxon";
import { writeWhole } from "../fs/replace-file.js";
import { asWritten, postSource } from "../import/front-matter.js";
import { nameFromTitle } from "../import/names.js";
import { loadSiteSettings } from "./find-site.js";

/** Writes a draft into the site's folder of posts, and gives its path from `cwd`. */
export async function startDraft(title: string, cwd: string): Promise<string> {
  const { settings, hasConfig } = await loadSiteSettings(cwd);
  if (!hasConfig) throw new Error("there is no gatsby-config in this folder or above it. Run this in your site.");
  // In the blog's zone and not the machine's, where today could be a day that has not begun and so hold the post back.
  const date = DateTime.now().setZone(settings.timeZone).toFormat("yyyy-MM-dd", { numberingSystem: "latn" });
  const file = path.join(settings.contentPath, `${date}-${nameFromTitle(title).toLowerCase() || "post"}.md`);
  const shown = path.relative(cwd, file);
  if (fs.lstatSync(file, { throwIfNoEntry: false })) throw new Error(`${shown} exists, and was left as it is`);
  writeWhole(file, postSource({ title: asWritten(title), date, draft: true }, ""));
  return shown;
}
