import fs from "node:fs";
import path from "node:path";
import { writeWhole } from "../fs/replace-file.js";
import { convertPost, namePost, type Conversion, type ConvertedPost, type NamedPost } from "./convert-post.js";
import { linksById } from "./links-by-id.js";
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
  | { state: "failed"; error: unknown }
);

function write(file: string, source: string, { dryRun, force }: Destination): "written" | "exists" {
  if (!force && fs.lstatSync(file, { throwIfNoEntry: false })) return "exists";
  if (!dryRun) writeWhole(file, source, { overwrite: force });
  return "written";
}

function openFolder(folder: string, { dryRun }: Destination): string[] {
  if (fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new Error(`${folder} is not a folder`);
  if (!dryRun) fs.mkdirSync(folder, { recursive: true });
  return fs.existsSync(folder) ? fs.readdirSync(folder) : [];
}

/** Converts and writes one post at a time. A post that fails does not stop the rest. */
export function* importPosts(posts: CmsPost[], conversion: Conversion, destination: Destination): Generator<Outcome> {
  const folders = { post: destination.out, page: destination.pages ?? destination.out };
  const claimSlug = createSlugClaims(Object.values(folders).flatMap((folder) => openFolder(folder, destination)));
  const named: NamedPost[] = [];
  // What was published has the first claim to its slug.
  for (const post of posts.toSorted((one, other) => Number(one.draft) - Number(other.draft))) {
    try {
      named.push(namePost(post, claimSlug));
    } catch (error) {
      yield { post, state: "failed", error };
    }
  }

  const fileOf = ({ post, fileName }: NamedPost): string => path.join(folders[post.kind], fileName);
  const linkById = linksById(new Map(named.map((one) => [one.post, fileOf(one)])));
  for (const one of named) {
    const [post, file] = [one.post, fileOf(one)];
    try {
      const { source, warnings } = convertPost(one, conversion, (url) => linkById(url, file));
      yield { post, state: write(file, source, destination), file, warnings };
    } catch (error) {
      yield { post, state: "failed", error };
    }
  }
}
