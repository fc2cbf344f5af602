import { imageSize, isImageFile } from "../assets/image-size.js";
import { excessOfPixels } from "../assets/images/image-facts.js";
import type { Entry } from "../content/entry.js";
import type { Store } from "../fs/store.js";
import type { CollectedReferences, Reference } from "../markdown/types.js";
import type { Problem } from "../problems/problem.js";
import type { Resolution } from "../references/types.js";
import { decodePath, pathOfUrl } from "../urls/paths.js";
import type { Blog } from "./open-blog.js";

/** A link to a page or an anchor, which can be checked only once every page is known. */
export interface InternalLink {
  written: string;
  line: number;
  path: string;
  hash: string;
  /** The heading that a wikilink names. */
  heading?: string;
}

export interface CheckedReferences {
  entry: Entry;
  ids: string[];
  headings: CollectedReferences["headings"];
  links: InternalLink[];
  /** The paths of the links that spell out the site's own address. They are not checked, as a host may serve more. */
  ownUrls: string[];
  problems: Problem[];
}

/** What phones and cameras write, and sharp cannot convert. */
const UNSHOWN_PHOTO = /\.(hei[cf]|hif|dng|cr[23]|nef|arw|raf|orf|rw2|psd)$/i;

function internalLink({ value, line, isEmbed }: Reference, target: Resolution, from: Entry): InternalLink | undefined {
  if (target.type === "anchor") return { written: value, line, path: from.path, hash: target.hash };
  if (target.type === "entry" || target.type === "page") {
    const namesHeading = isEmbed && /^#(?!\^|%5E)./i.test(target.hash);
    return {
      written: value,
      line,
      path: target.path,
      hash: target.hash,
      ...(namesHeading && { heading: decodePath(target.hash.slice(1)) }),
      ...("heading" in target && { heading: target.heading }),
    };
  }
  return undefined;
}

/** Resolves every reference of an entry, in its body and its front matter, and finds what is wrong with them. */
export async function checkReferences(
  entry: Entry,
  collected: CollectedReferences,
  blog: Blog,
  store: Store,
): Promise<CheckedReferences> {
  const { file } = entry;
  const problems = [...collected.problems];
  const links: InternalLink[] = [];
  const ownUrls: string[] = [];
  const inFrontMatter = [entry.cover, entry.socialImage].flatMap((field): Reference[] =>
    field && !field.isGuess ? [{ value: field.reference, usage: "image", line: field.line }] : [],
  );

  const inBody = collected.references.flatMap((reference): Reference[] => {
    const folder = reference.usage === "gallery" && blog.resolve(reference.value, entry, "gallery");
    if (!folder || folder.type !== "folder") return [reference];
    return folder.pictures.map((value) => ({ value, usage: "image", line: reference.line }));
  });

  for (const reference of [...inFrontMatter, ...inBody]) {
    const { value, usage, line, tentative } = reference;
    const target = blog.resolve(value, entry, usage);
    if (tentative && target.type !== "file" && target.complaint?.severity !== "hint") continue;
    if (target.complaint) problems.push({ ...target.complaint, file, line });

    const link = internalLink(reference, target, entry);
    if (link) links.push(link);
    const ownPath = target.type === "remote" && pathOfUrl(target.url, blog.settings);
    if (ownPath) ownUrls.push(ownPath);

    if (target.type === "file" && usage === "image" && UNSHOWN_PHOTO.test(target.file)) {
      const message = `most browsers cannot show this format: ${value}`;
      problems.push({ severity: "warning", kind: "image-format", file, line, message, fix: "Convert it to JPEG." });
    }
    const isImage = target.type === "file" && usage === "image" && isImageFile(target.file);
    if (isImage && !(await imageSize(target.file, blog.index, store))) {
      const excess = await excessOfPixels(target.file);
      const message = excess ? `image is too large: ${value} ${excess}` : `image cannot be read: ${value}`;
      const fix = excess ? "Scale it down." : "The file is damaged, or is not what its extension says.";
      problems.push({ severity: "warning", kind: "corrupt-image", file, line, message, fix });
    }
  }
  return { entry, ids: collected.ids, headings: collected.headings, links, ownUrls, problems };
}
