import type { Content } from "../content/entry.js";
import { dialectOf } from "../dialects/index.js";
import type { FileIndex } from "../fs/file-hash.js";
import { extensionOf, isMarkdownFile } from "../fs/file-kinds.js";
import { isInside } from "../fs/folders.js";
import { lazily } from "../fs/memoize.js";
import { allowedFolders } from "../options/folders.js";
import type { Settings } from "../options/settings.js";
import { decodePath } from "../urls/paths.js";
import { filesBesidePages } from "./beside-pages.js";
import { Catalogue } from "./catalogue.js";
import { EntryFinder, type EntryMatch } from "./entry-finder.js";
import { pictureLister } from "./picture-folders.js";
import { pathFromPage, placesOf, type Origin } from "./places.js";
import { wikilinkResolver } from "./resolve-wikilink.js";
import { spellingsOf, type Spelling } from "./spellings.js";
import type { Resolution, Resolve, Usage } from "./types.js";
import { WikilinkFinder } from "./wikilink-finder.js";
import { parseWikilink } from "./wikilink.js";
import * as complaints from "./complaints.js";

/** `C:\a.png` and `file:///a.png` have a scheme too, but were meant as files. */
const OTHER_SCHEME = /^(?!file:)[a-z][a-z\d+.-]+:|^\/\//i;
const ON_AUTHORS_DISK = /^(file|[a-z]):/i;
const PAGE_ENDING = /(\/|\.(html?|php|aspx?))$/i;
const FILE_ENDING = /\.(?=\d*[a-z])[a-z\d]{1,8}$/i;

/** Finds the file, post or page that a path, a URL or a wikilink means, in a body or in front matter. */
export function createResolver(
  settings: Settings,
  index: FileIndex,
  content: Pick<Content, "entries" | "withheld">,
): Resolve {
  const allowed = allowedFolders(settings);
  const isPublishable = (file: string): boolean =>
    !isMarkdownFile(file) && allowed.some((folder) => isInside(file, folder));
  const publishable = [...index.files.keys()].filter(isPublishable);
  const files = new Catalogue(publishable);
  const entries = new EntryFinder(content);
  const names = new WikilinkFinder(content, publishable, settings);
  const resolveWikilink = wikilinkResolver({ files, entries, names }, settings);
  const listPictures = pictureLister(publishable, content, settings);
  const { linksByName } = dialectOf(settings);
  const ignored = settings.linkedFiles.ignoreFileExtensions.map((ending) => ending.replace(/^\./, "").toLowerCase());

  // Where other generators put a post's files, and so where its links look for them.
  const besidePages = lazily(() =>
    settings.dialect || settings.linkedFiles.keepLocation ? filesBesidePages(settings, index, content) : undefined,
  );

  function findFile(reference: string, from: Origin): Resolution | undefined {
    for (const { path, query, hash } of spellingsOf(reference)) {
      const match =
        files.find(placesOf(path, from, settings)) ??
        files.find([besidePages()?.get(pathFromPage(path, from)) ?? []].flat());
      if (!match) continue;
      const complaint = match.wrongCase && { complaint: complaints.wrongCase(reference, match.file, settings) };
      return { type: "file", file: match.file, query, hash, ...complaint };
    }
    return undefined;
  }

  function missingFile(reference: string, from: Origin, usage: Usage): Resolution {
    const places = placesOf(spellingsOf(reference)[0].path, from, settings);
    const complaint =
      complaints.refusal(reference, places, settings) ??
      complaints.notFound(reference, usage, complaints.suggestion(files.suggest(places), places[0], settings));
    return { type: "missing", complaint };
  }

  function linkTo({ entry, hasPage, wrongCase }: EntryMatch, reference: string, { query, hash }: Spelling): Resolution {
    if (!hasPage) return { type: "withheld", file: entry.file, complaint: complaints.unpublished(reference, entry) };
    const complaint = wrongCase && { complaint: complaints.wrongCase(reference, entry.file, settings) };
    return { type: "entry", file: entry.file, path: entry.path, query, hash, ...complaint };
  }

  function findEntry(reference: string, from: Origin): Resolution | undefined {
    for (const spelling of spellingsOf(reference)) {
      const { path } = spelling;
      const match =
        entries.at(placesOf(path, from, settings)) ??
        (path.startsWith("@/") ? entries.named(path.slice(2)) : undefined);
      if (match) return linkTo(match, reference, spelling);
    }
    return undefined;
  }

  function missingEntry(reference: string, from: Origin): Resolution {
    const { path } = spellingsOf(reference)[0];
    const meant = path.startsWith("@/")
      ? entries.nearestName(path.slice(2))?.file
      : entries.sources.suggest(placesOf(path, from, settings));
    return { type: "missing", complaint: complaints.noSuchPost(reference, meant, settings) };
  }

  function resolveLink(reference: string, from: Origin): Resolution {
    const { path, query, hash } = spellingsOf(reference)[0];
    if (!path || ignored.includes(extensionOf(path))) return { type: "untouched" };
    if (path.startsWith("@/")) {
      return findFile(reference, from) ?? findEntry(reference, from) ?? missingEntry(reference, from);
    }
    const relative = !path.startsWith("/");
    const page = { type: "page", path: pathFromPage(path, from), relative, query, hash } as const;
    if (isMarkdownFile(path)) {
      const isStatic = !relative && index.files.has(placesOf(path, from, settings)[0] ?? "");
      return isStatic ? page : (findEntry(reference, from) ?? missingEntry(reference, from));
    }
    if (entries.hasPageAt(page.path)) return page;
    const file = path.endsWith("/") ? undefined : findFile(reference, from);
    if (file || !relative) return file ?? page;
    const meansFile = FILE_ENDING.test(path) && !PAGE_ENDING.test(path);
    // `.` and `../` lead to a list, not to the index.md that happens to lie there.
    const entry = /^[./]*$/.test(path) ? undefined : findEntry(reference, from);
    return entry ?? (meansFile ? missingFile(reference, from, "link") : page);
  }

  /** A second try, for what `found` says leads nowhere, or to a post but not to a heading's id. */
  function findByName(reference: string, found: Resolution, from: Origin, usage: Usage): Resolution | undefined {
    const { path: name, hash } = spellingsOf(reference)[0];
    const part = decodePath(hash.slice(1));
    if (found.type === "entry") return part && !part.startsWith("^") ? { ...found, heading: part } : undefined;
    const isLost =
      found.type === "missing" || (found.type === "page" && found.relative && !entries.hasPageAt(found.path));
    const named = isLost && /[^./]/.test(name) && resolveWikilink({ name, part, reference }, from, usage);
    return named && named.type !== "missing" ? named : undefined;
  }

  return (written, from, usage) => {
    const reference = written.trim();
    if (usage === "gallery") return listPictures(reference, from);
    const wikilink = settings.markdown.wikilinks && parseWikilink(reference);
    if (wikilink) return resolveWikilink(wikilink, from, usage);
    if (/^https?:\/\//i.test(reference)) return { type: "remote", url: reference };
    if (!reference || OTHER_SCHEME.test(reference)) return { type: "untouched" };
    if (reference.startsWith("#"))
      return usage === "link" ? { type: "anchor", hash: reference } : { type: "untouched" };
    if (ON_AUTHORS_DISK.test(reference)) return missingFile(reference, from, usage);
    const found =
      usage === "link"
        ? resolveLink(reference, from)
        : (findFile(reference, from) ?? missingFile(reference, from, usage));
    return (linksByName && findByName(reference, found, from, usage)) || found;
  };
}
