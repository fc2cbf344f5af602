import { imageSize, isImageFile } from "../assets/image-size.js";
import type { Entry } from "../content/entry.js";
import type { Store } from "../fs/store.js";
import type { CollectedReferences, Reference } from "../markdown/types.js";
import type { Problem } from "../problems/problem.js";
import type { Resolution } from "../references/types.js";
import type { Blog } from "./open-blog.js";

/** A link to a page or an anchor, which can be checked only once every page is known. */
export interface InternalLink {
  written: string;
  line: number;
  path: string;
  hash: string;
}

export interface CheckedReferences {
  entry: Entry;
  ids: string[];
  links: InternalLink[];
  problems: Problem[];
}

function internalLink({ value, line }: Reference, target: Resolution, from: Entry): InternalLink | undefined {
  if (target.type === "anchor") return { written: value, line, path: from.path, hash: target.hash };
  if (target.type === "entry" || target.type === "page") {
    return { written: value, line, path: target.path, hash: target.hash };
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
  const inFrontMatter = [entry.cover, entry.socialImage].flatMap((field): Reference[] =>
    field ? [{ value: field.reference, usage: "image", line: field.line }] : [],
  );

  for (const reference of [...inFrontMatter, ...collected.references]) {
    const { value, usage, line, tentative } = reference;
    const target = blog.resolve(value, entry, usage);
    if (tentative && target.type !== "file") continue;
    if (target.complaint) problems.push({ ...target.complaint, file, line });

    const link = internalLink(reference, target, entry);
    if (link) links.push(link);

    const isImage = target.type === "file" && usage === "image" && isImageFile(target.file);
    if (isImage && !(await imageSize(target.file, blog.index, store))) {
      const fix = "The file is damaged, or is not what its extension says.";
      problems.push({
        severity: "warning",
        kind: "corrupt-image",
        file,
        line,
        message: `image cannot be read: ${value}`,
        fix,
      });
    }
  }
  return { entry, ids: collected.ids, links, problems };
}
