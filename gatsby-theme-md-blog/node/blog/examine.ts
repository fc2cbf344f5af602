import type { Entry } from "../content/entry.js";
import { imageSize, isImageFile } from "../files/image-size.js";
import type { Resolution } from "../files/resolution.js";
import type { Store } from "../files/store.js";
import type { Inspection, Reference } from "../markdown/contract.js";
import type { Problem } from "../problems/problem.js";
import type { Blog } from "./open-blog.js";

/** A link to a page or an anchor, which can be checked only once every page is known. */
export interface InternalLink {
  written: string;
  line: number;
  path: string;
  hash: string;
}

export interface Examination {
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
export async function examine(entry: Entry, inspection: Inspection, blog: Blog, store: Store): Promise<Examination> {
  const { file } = entry;
  const problems = [...inspection.problems];
  const links: InternalLink[] = [];
  const inFrontMatter = [entry.cover, entry.socialImage].flatMap((field): Reference[] =>
    field ? [{ value: field.reference, usage: "image", line: field.line }] : [],
  );

  for (const reference of [...inFrontMatter, ...inspection.references]) {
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
  return { entry, ids: inspection.ids, links, problems };
}
