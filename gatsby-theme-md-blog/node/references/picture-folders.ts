import path from "node:path";
import { inPrivateBundle } from "../content/bundles.js";
import type { Content } from "../content/entry.js";
import { isImageFile, stemOf } from "../fs/file-kinds.js";
import { lazily, memoized } from "../fs/memoize.js";
import type { Settings } from "../options/settings.js";
import { placesOf, withoutDate, type Origin } from "./places.js";
import { spellingsOf } from "./spellings.js";
import type { Resolution } from "./types.js";

const { compare: naturally } = new Intl.Collator("en", { numeric: true });

/** The folders that are named like a post, in which its links look for files too. */
const foldersOf = (entries: Content["entries"]): string[] =>
  entries.flatMap(({ file }) => [stemOf(file), withoutDate(stemOf(file))].map((name) => path.join(file, "..", name)));

/** Gives the function that lists the pictures in a gallery's folder. Those of a post that has no page are left out. */
export function pictureLister(
  publishable: string[],
  content: Pick<Content, "entries" | "withheld">,
  settings: Settings,
): (reference: string, from: Origin) => Resolution {
  const byFolder = lazily(() => {
    const inBundle = inPrivateBundle(content, settings);
    const shown = new Set([...foldersOf(content.entries), ...content.entries.map(({ file }) => path.dirname(file))]);
    const hidden = new Set(foldersOf(content.withheld).filter((folder) => !shown.has(folder)));
    const isHidden = (folder: string): boolean =>
      hidden.has(folder) ||
      path.basename(folder) === "_drafts" ||
      (folder !== settings.root && folder !== path.dirname(folder) && isHidden(path.dirname(folder)));
    const names = new Map<string, string[]>();
    for (const file of publishable.filter(isImageFile)) {
      const { dir, base } = path.parse(file);
      if (base.startsWith("_") || inBundle(file) || isHidden(dir)) continue;
      memoized(names, dir.normalize(), () => []).push(base);
    }
    return names;
  });

  return (reference, from) => {
    for (const { path: folder } of spellingsOf(reference)) {
      const places = placesOf(folder, from, settings).map((place) => path.resolve(place).normalize());
      // `./photos` is beside the post or in the folder named like it, and never the shared folder of that name.
      const [names] = (folder.startsWith(".") ? places.slice(0, 3) : places).flatMap((place) => {
        const found = byFolder().get(place);
        return found ? [found] : [];
      });
      const spell = (name: string): string =>
        `${folder.replace(/\/$/, "")}/${name}`.replace(/[%#?]/g, encodeURIComponent);
      if (names) return { type: "folder", pictures: names.toSorted(naturally).map(spell) };
    }
    const message = `the gallery's folder has no picture that may be published: ${reference}`;
    const fix = "Give its path from the post, as in ./photos. The pictures of a draft are left out.";
    return { type: "missing", complaint: { severity: "warning", kind: "empty-gallery", message, fix } };
  };
}
