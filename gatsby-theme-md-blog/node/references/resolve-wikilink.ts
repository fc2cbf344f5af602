import path from "node:path";
import { slug } from "github-slugger";
import type { Entry } from "../content/entry.js";
import { inSite } from "../fs/folders.js";
import { contentFolders } from "../options/folders.js";
import type { Settings } from "../options/settings.js";
import type { Catalogue } from "./catalogue.js";
import { notFound, unpublished, warning } from "./complaints.js";
import type { EntryFinder } from "./entry-finder.js";
import { placesOf, type Origin } from "./places.js";
import type { Complaint, Resolution, Usage } from "./types.js";
import type { WikilinkFinder } from "./wikilink-finder.js";
import type { Wikilink } from "./wikilink.js";

type Target = Pick<Wikilink, "name" | "part" | "reference">;

interface Finders {
  files: Catalogue;
  entries: EntryFinder;
  names: WikilinkFinder;
}

function firstOther<Item>(items: Iterable<Item>, chosen?: Item): Item | undefined {
  for (const item of items) if (item !== chosen) return item;
  return undefined;
}

function ambiguous(reference: string, chosen: string, other: string, settings: Settings): Complaint {
  const [first, second] = [inSite(chosen, settings), inSite(other, settings)];
  const fix = "It leads to the first. Write the folder and the file's name, as in [[folder/name]].";
  return warning("ambiguous-wikilink", `${reference} matches both ${first} and ${second}`, fix);
}

function matchesNothing(reference: string): Complaint {
  return {
    severity: "hint",
    kind: "unmatched-wikilink",
    message: `no post or file is called ${reference}, so it is shown as typed`,
    fix: "Give a file's name, a title or an alias. If it is no link, write \\[[ to say so.",
  };
}

function linkTo({ file, path }: Origin, part: string): Resolution {
  if (!part) return { type: "entry", file, path, query: "", hash: "" };
  if (part.startsWith("^")) return { type: "entry", file, path, query: "", hash: `#${encodeURI(part.toLowerCase())}` };
  return { type: "entry", file, path, query: "", hash: `#${slug(part)}`, heading: part };
}

/** The resolver's part for wikilinks, which name a post or a file wherever it lies, in any letter case. */
export function wikilinkResolver(
  { files, entries, names }: Finders,
  settings: Settings,
): (wikilink: Target, from: Origin, usage: Usage) => Resolution {
  const fromTop = (name: string): string[] => contentFolders(settings).map(({ folder }) => path.join(folder, name));

  function findEntry({ name, part, reference }: Target, from: Origin): Resolution | undefined {
    if (!name) return part ? linkTo(from, part) : undefined;
    const hiddenLink = (entry: Entry): Resolution => ({
      type: "withheld",
      file: entry.file,
      complaint: unpublished(reference, entry),
    });
    const beside = path.join(path.dirname(from.file), name);
    const exact = name.includes("/") && entries.at(name.startsWith(".") ? [beside] : [...fromTop(name), beside]);
    if (exact) return exact.hasPage ? linkTo(exact.entry, part) : hiddenLink(exact.entry);

    const matches = names.shown(name, entries.at([from.file])?.entry.lang);
    const neighbour = matches.size > 1 ? entries.at([beside])?.entry : undefined;
    const entry = neighbour && matches.has(neighbour) ? neighbour : firstOther(matches);
    if (!entry) {
      const draft = firstOther(names.withheld(name));
      return draft && hiddenLink(draft);
    }
    const other = firstOther(matches, entry);
    const complaint = other && { complaint: ambiguous(reference, entry.file, other.file, settings) };
    return { ...linkTo(entry, part), ...complaint };
  }

  function findFile({ name, part, reference }: Target, from: Origin): Resolution | undefined {
    // Many posts have a cover.jpg beside them, so a file where an ordinary link would find it is never in doubt.
    const near = files.find([...placesOf(name, from, settings), ...fromTop(name)])?.file;
    const file = near ?? firstOther(names.files(name));
    const other = near ? undefined : firstOther(names.files(name), file);
    if (!file) return undefined;
    const complaint = other && { complaint: ambiguous(reference, file, other, settings) };
    return { type: "file", file, query: "", hash: part && `#${part}`, ...complaint };
  }

  return (wikilink, from, usage) => {
    const { name, reference } = wikilink;
    const found = (usage === "link" ? findEntry(wikilink, from) : undefined) ?? findFile(wikilink, from);
    if (found) return found;
    return {
      type: "missing",
      complaint: usage === "link" ? matchesNothing(reference) : notFound(name, usage, undefined),
    };
  };
}
