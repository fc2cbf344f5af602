import { z } from "zod";
import { group, text } from "./parts.js";

const NAMES = ["jekyll", "hugo", "hexo", "zola", "obsidian"] as const;

export type DialectName = (typeof NAMES)[number];

const name = z.enum(NAMES, `expected one of ${NAMES.join(", ")}`);

const withConfig = group({
  name,
  /** Settings of the old site, as its own config spells them: `{ permalink: "pretty" }`. */
  config: z.record(z.string(), z.unknown()).optional(),
  /** Feeds that the old site made with a template of its own. */
  feeds: z
    .array(
      group({
        path: text.regex(/^(\/(?!\.\.?(\/|$))[^/\\?#]+)+$/, "expected a path such as /feed.xml"),
        format: z.enum(["rss", "atom"]),
        /** The id of an entry, in which `:url` is the post's path and `:id` Jekyll's `post.id`. Default: its URL. */
        id: text.regex(/:(url|id)\b/, "needs :url or :id to tell posts apart").optional(),
      }),
    )
    .optional(),
});

/** A name, or `{ name, config, feeds }`. */
export const dialect = z
  .custom<DialectName | z.input<typeof withConfig>>()
  .transform((value) => (typeof value === "string" ? { name: value } : value))
  .pipe(withConfig);
