import { z } from "zod";
import { en } from "../locales/en.js";
import type { Strings } from "../locales/strings.js";
import { giscus } from "./giscus-options.js";
import { count, group, switchable, text } from "./parts.js";

const form = z.string().optional();
const pluralForms = group({ zero: form, one: form, two: form, few: form, many: form, other: z.string() });
const countedText = z.union([z.string(), pluralForms], "expected text, or plural forms with at least `other`");

export const strings = group(
  Object.fromEntries(
    Object.entries(en).map(([key, value]) => [key, (typeof value === "string" ? z.string() : countedText).optional()]),
  ),
) as z.ZodType<Partial<Strings>, Partial<Strings>>;

export const navigation = z.array(
  group({
    /** The text of the link. */
    label: text,
    /** A path from the site's root, or a full URL. */
    url: text,
  }),
);

export const feeds = switchable({
  /** How many of the newest posts a feed holds. Default: 20. */
  limit: count.default(20),
  /** Adds an RSS feed for each tag, category and author. Default: `false`. */
  terms: z.boolean().default(false),
});

export const colour = z
  .string()
  .regex(/^#(?:[\da-f]{3}){1,2}$/i, "expected a colour such as #1a2b3c")
  .optional();

export const socialCards = switchable({
  /** The card's background, as a hex colour. */
  background: colour,
  /** The colour of its text. */
  color: colour,
  /** The colour of its ornament. */
  accent: colour,
});

export const comments = switchable({
  /** The values that giscus.app gives for your repository. */
  giscus: giscus.optional(),
  /** A post's `disqusId` names its thread. */
  disqus: group({
    shortname: z.string().regex(/^[a-z\d-]+$/i, "expected letters, digits and hyphens"),
  }).optional(),
}).refine((value) => !value || !value.giscus !== !value.disqus, "expected either giscus or disqus");
