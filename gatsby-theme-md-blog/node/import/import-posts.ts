import fs from "node:fs";
import path from "node:path";
import { describeError } from "../problems/problem.js";
import { convertPost, type Conversion, type ConvertedPost } from "./convert-post.js";
import type { CmsPost } from "./record.js";
import { createSlugClaims } from "./slugs.js";

export interface Destination {
  out: string;
  pages?: string;
  dryRun?: boolean;
  force?: boolean;
}

export type Outcome = { post: CmsPost } & (
  | { state: "written" | "exists"; file: string; warnings: ConvertedPost["warnings"] }
  | { state: "failed"; cause: string }
);

function write(file: string, source: string, { dryRun, force }: Destination): "written" | "exists" {
  if (!force && fs.lstatSync(file, { throwIfNoEntry: false })) return "exists";
  if (dryRun) return "written";
  // Removed and made anew, because a write would follow a symbolic link out of the folder.
  if (force) fs.rmSync(file, { force: true });
  fs.writeFileSync(file, source, { flag: "wx" });
  return "written";
}

function openFolder(folder: string, { dryRun }: Destination): string[] {
  if (fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new Error(`${folder} is not a folder`);
  if (!dryRun) fs.mkdirSync(folder, { recursive: true });
  return fs.existsSync(folder) ? fs.readdirSync(folder) : [];
}

/** Converts and writes one post at a time. A post that fails does not stop the rest. */
export function* importPosts(
  posts: CmsPost[],
  conversion: Omit<Conversion, "claimSlug">,
  destination: Destination,
): Generator<Outcome> {
  const folders = { post: destination.out, page: destination.pages ?? destination.out };
  const claimSlug = createSlugClaims(Object.values(folders).flatMap((folder) => openFolder(folder, destination)));
  // What was published has the first claim to its slug.
  for (const post of posts.toSorted((one, other) => Number(one.draft) - Number(other.draft))) {
    try {
      const { fileName, source, warnings } = convertPost(post, { ...conversion, claimSlug });
      const file = path.join(folders[post.kind], fileName);
      yield { post, state: write(file, source, destination), file, warnings };
    } catch (error) {
      yield { post, state: "failed", cause: describeError(error) };
    }
  }
}
