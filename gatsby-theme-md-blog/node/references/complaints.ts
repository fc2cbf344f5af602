import fs from "node:fs";
import path from "node:path";
import type { Entry } from "../content/entry.js";
import { inSite, isInside } from "../fs/folders.js";
import { allowedFolders } from "../options/folders.js";
import type { Settings } from "../options/settings.js";
import type { Complaint, Usage } from "./types.js";

export function warning(kind: string, message: string, fix?: string): Complaint {
  return { severity: "warning", kind, message, ...(fix && { fix }) };
}

export function wrongCase(reference: string, file: string, settings: Settings): Complaint {
  return warning("wrong-case", `wrong letter case: ${reference}`, `The file is ${inSite(file, settings)}.`);
}

/** `meant` is where the reference was first looked for. */
export function suggestion(
  file: string | undefined,
  meant: string | undefined,
  settings: Settings,
): string | undefined {
  if (!file) return undefined;
  const folder = path.dirname(file);
  const where = folder === path.dirname(meant ?? "") ? "that folder" : inSite(folder, settings);
  return `There is a ${path.basename(file)} in ${where}.`;
}

export function notFound(reference: string, usage: Usage, fix: string | undefined): Complaint {
  if (usage === "image") return warning("missing-image", `image not found: ${reference}`, fix);
  const looksLikeHost = /^(www\.|[\w.-]+\.(com|org|net|io|dev)(\/|$))/i.test(reference);
  const scheme = looksLikeHost ? "If this is another site, begin the link with https://." : undefined;
  return warning("missing-file", `file not found: ${reference}`, fix ?? scheme);
}

export function noSuchPost(reference: string, meant: string | undefined, settings: Settings): Complaint {
  const fix = meant && `Did you mean ${inSite(meant, settings)}?`;
  return warning("missing-post", `no post or page comes from ${reference.replace(/^@\//, "")}`, fix);
}

export function unpublished(reference: string, { status }: Entry): Complaint {
  const message = `link to a post that is not public (${status}): ${reference.replace(/^@\//, "")}`;
  return warning("unpublished-link", message, "It is plain text until that post is published.");
}

function realFile(place: string): string | undefined {
  try {
    return fs.statSync(place, { throwIfNoEntry: false })?.isFile() ? fs.realpathSync(place) : undefined;
  } catch {
    return undefined; // No file can have such a name.
  }
}

/** The complaint, if one of these places holds a file that may not be published. */
export function refusal(reference: string, places: string[], settings: Settings): Complaint | undefined {
  const file = places.map(realFile).find(Boolean);
  if (!file) return undefined;
  if (allowedFolders(settings).some((folder) => isInside(file, folder))) {
    const message = `a hidden file or a post's source is never published: ${reference}`;
    return warning("outside-folders", message, "To publish it, put a copy in static.");
  }
  const message = `not published, as it is outside the content, asset and static folders: ${reference}`;
  return warning("outside-folders", message, `Add "${inSite(path.dirname(file), settings)}" to assetPath.`);
}
