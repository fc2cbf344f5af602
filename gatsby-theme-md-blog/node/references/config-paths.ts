// A path in gatsby-config may be from the site's root, or as a post would write it.
import fs from "node:fs";
import path from "node:path";
import type { Settings } from "../options/settings.js";
import { placesOf, type Origin } from "./places.js";
import { spellingsOf } from "./spellings.js";

/** Stands for the post, when the resolver is asked for a path in the config. */
export const configOrigin = ({ root }: Settings): Origin => ({ file: path.join(root, "gatsby-config"), path: "/" });

/** For a file that is read but not published, such as the icon's source. It may lie anywhere, so the disk is asked. */
export function findConfigFile(reference: string, settings: Settings): string | undefined {
  const places = spellingsOf(reference).flatMap((spelling) => [
    path.resolve(settings.root, spelling.path),
    path.join(settings.staticPath, spelling.path),
    ...placesOf(spelling.path, configOrigin(settings), settings),
  ]);
  return places.find((place) => fs.existsSync(place));
}
