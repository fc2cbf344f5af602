import { z } from "zod";
import { count, group, text } from "./parts.js";
import { permalink, urlPath } from "./url-options.js";

export const listStyle = z.enum(["list", "grid", "compact", "full"]);

export type ListStyle = z.output<typeof listStyle>;

const part = z.boolean().optional();

export const postParts = group({
  readingTime: part,
  /** The table of contents. */
  toc: part,
  author: part,
  /** The links to the posts before and after. */
  neighbours: part,
  related: part,
  backlinks: part,
});

/** Which parts a post's page has. */
export type PostParts = Required<z.output<typeof postParts>>;

export const sectionTexts = {
  /** Default: that of its introduction, else its name with a capital. */
  title: text.optional(),
  /** Default: that of its introduction. */
  description: z.string().optional(),
};

const section = group({
  /** Its folder. Default: the folder of its name, beside the main `contentPath`. */
  contentPath: text.optional(),
  /** The URL of its list, from the site's root. Default: its name, under `basePath`. */
  path: urlPath.optional(),
  /** A post's URL under `path`. Default: `/:slug/`. */
  permalink: permalink.optional(),
  ...sectionTexts,
  /** Default: the site's. */
  list: listStyle.optional(),
  /** Default: the site's. */
  postsPerPage: count.optional(),
  /** Default: the site's. */
  post: postParts.optional(),
  /** `"title"` and `"weight"` need no dates. Default: `"newest"`. */
  order: z.enum(["newest", "oldest", "title", "weight"]).default("newest"),
  /** RSS, Atom and JSON Feed under `path`. Default: `true`. */
  feeds: z.boolean().default(true),
  /** Puts its posts in the home list and the main feeds too. Default: `false`. */
  home: z.boolean().default(false),
});

export type SectionOptions = z.output<typeof section>;

export const sections = z.record(z.string().regex(/^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*$/u), section, {
  error: ({ code }) =>
    code === "invalid_key"
      ? "a section's name takes letters, digits, - and _. Give it a title for anything else"
      : code === "invalid_type"
        ? 'expected an object such as { notes: { list: "full" } }'
        : undefined,
});
