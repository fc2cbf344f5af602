import fs from "node:fs";
import path from "node:path";
import { decode } from "./decode.js";
import { createLookup, itemsOf, pick } from "./fields/lookup.js";
import { parseFrontMatter } from "./front-matter/parse.js";
import { isObject, type FrontMatter } from "./front-matter/parsed.js";
import { splitFrontMatter } from "./front-matter/split.js";
import type { Post, Source } from "./source.js";
import { saysDraft } from "./status.js";
import { Unreadable } from "./unreadable.js";

const ignore = (): void => undefined;

/** The front matter of a folder's `_index.md`, if it has one. */
export function indexFrontMatter(folder: string): FrontMatter | undefined {
  const indexFile = path.join(folder, "_index.md");
  if (!fs.statSync(indexFile, { throwIfNoEntry: false })?.isFile()) return undefined;
  try {
    const { block } = splitFrontMatter(decode(fs.readFileSync(indexFile), ignore).split("\n"));
    return parseFrontMatter(block, ignore);
  } catch (error) {
    // It is no post, so its faults are not the blog's.
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

/** An `_index.md` hides the posts of its folder with `draft`, or with a `cascade` that has no target. */
function hidesItsPosts(folder: string): boolean {
  const frontMatter = indexFrontMatter(folder);
  if (!frontMatter) return false;
  const lookup = createLookup(frontMatter);
  const cascades = lookup("cascade").flatMap(({ value }) => itemsOf(value));
  return (
    lookup("draft").some(({ value }) => value === true) ||
    cascades
      .filter(isObject)
      .some(
        (values) =>
          !pick(values, ["target", "_target"]) &&
          saysDraft(createLookup({ values, written: values, lines: new Map() })),
      )
  );
}

/** Gives a function that makes a draft of a post under an `_index.md` that says so, unless the post has its own `draft`. */
export function draftsByFolder(): (post: Post, source: Source) => Post {
  const known = new Map<string, boolean>();

  function isHidden(folder: string, top: string): boolean {
    const answer =
      known.get(folder) ?? (hidesItsPosts(folder) || (folder !== top && isHidden(path.dirname(folder), top)));
    known.set(folder, answer);
    return answer;
  }

  return (post, { file, folder }) =>
    isHidden(path.dirname(file), folder) && pick(post.fields.frontmatter, ["draft"]) === undefined
      ? { ...post, intent: "draft" }
      : post;
}
