import fs from "node:fs";
import path from "node:path";
import { inSite, isInside } from "../fs/folders.js";
import type { Settings } from "../options/settings.js";
import type { Catalogue } from "./catalogue.js";
import { suggestion, warning, wrongCase } from "./complaints.js";
import { spellingsOf } from "./spellings.js";
import type { Complaint } from "./types.js";

function leavesFolder(value: string, folder: string, settings: Settings): Complaint {
  return warning("outside-folders", `not published, as it leads out of ${inSite(folder, settings)}: ${value}`);
}

/** The absolute paths that a field's value may mean. None if it leaves the folder. */
export function placesInFolder(value: string, folder: string): string[] {
  const places = spellingsOf(value.trim()).map((spelling) => path.join(folder, spelling.path));
  return isInside(places[0] ?? "", folder) ? places.filter((place) => isInside(place, folder)) : [];
}

/** Finds a field's value among the files that have a node, with the spellings that a body's references may have. */
export function findInFolder(
  value: string,
  folder: string,
  files: Catalogue,
  settings: Settings,
): { file?: string; complaint?: Complaint } {
  const places = placesInFolder(value, folder);
  const [meant] = places;
  if (!meant) return { complaint: leavesFolder(value, folder, settings) };
  const match = files.find(places);
  if (match && isInside(match.file, folder)) {
    return { file: match.file, complaint: match.wrongCase ? wrongCase(value, match.file, settings) : undefined };
  }
  if (fs.existsSync(meant) && fs.statSync(meant).isFile()) {
    if (fs.lstatSync(meant).isSymbolicLink()) return { complaint: leavesFolder(value, folder, settings) };
    return { complaint: warning("unusable-file", `${value} is corrupt, hidden, or a Markdown source`) };
  }
  const fix = suggestion(files.suggest(places), meant, settings);
  return { complaint: warning("missing-file", `file not found in ${inSite(folder, settings)}: ${value}`, fix) };
}
