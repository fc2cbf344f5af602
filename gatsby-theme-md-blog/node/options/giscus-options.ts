import { z } from "zod";
import { group, text } from "./parts.js";

/** giscus.app writes `"1"` and `"0"`, and its script reads nothing else. */
const flag = z
  .union([z.boolean(), z.literal(["0", "1", 0, 1])], 'expected true, false, "1" or "0"')
  .transform((value) => String(Number(value)))
  .optional();

/** The values that giscus.app gives for your repository. */
export const giscus = group({
  repo: z.string().regex(/^[\w.-]+\/[\w.-]+$/, "expected owner/name"),
  repoId: text,
  category: text.optional(),
  categoryId: text,
  /** How a page finds its discussion. Default: `pathname`. */
  mapping: z.enum(["pathname", "url", "title", "og:title", "specific", "number"]).default("pathname"),
  /** The discussion's title for the mapping `specific`, or its number for `number`. */
  term: z.union([text, z.int().positive()]).optional(),
  /** Finds a discussion by a hash of its title, not by a search. */
  strict: flag,
  reactionsEnabled: flag,
  emitMetadata: flag,
  inputPosition: z.enum(["top", "bottom"]).optional(),
  /** One of giscus's themes, or the URL of a stylesheet. Default: light or dark, as the page is. */
  theme: text.optional(),
  /** Default: the post's language. */
  lang: text.optional(),
  loading: z.enum(["lazy", "eager"]).optional(),
}).refine(({ mapping, term }) => term !== undefined || !["specific", "number"].includes(mapping), {
  path: ["term"],
  message: "is needed with this mapping",
});
