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

const link = {
  /** The text of the link. */
  label: text,
  /** A path from the site's root, or a full URL. */
  url: text,
};

export const navigation = z.array(
  group({
    ...link,
    /** A path from the site's root, or a full URL. With `children` it may be left out. */
    url: text.optional(),
    /** The links of its submenu. */
    children: z
      .array(group({ ...link, children: z.never("a submenu cannot have a submenu of its own").optional() }))
      .optional(),
  }).transform(({ url, ...rest }, context) => {
    const target = url ?? rest.children?.[0]?.url;
    if (!target) context.addIssue({ code: "custom", path: ["url"], message: "expected a path or a URL, or children" });
    return target ? { ...rest, url: target } : z.NEVER;
  }),
);

export const logo = z.union(
  [text, z.literal(false), group({ light: text, dark: text })],
  "expected the path of an image, { light, dark } with a path for each, or false",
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
  /** For scripts that the card's font lacks: Fontsource packages, or font files of the site or of a package. */
  fonts: z.array(text, "expected a list of font packages or files").optional(),
});

export const comments = switchable({
  /** The values that giscus.app gives for your repository. */
  giscus: giscus.optional(),
  /** A post's `disqusId` names its thread. */
  disqus: group({
    shortname: z.string().regex(/^[a-z\d-]+$/i, "expected letters, digits and hyphens"),
  }).optional(),
  /** The snippet of any other service. */
  html: text.optional(),
}).refine(
  (value) => !value || [value.giscus, value.disqus, value.html].filter(Boolean).length === 1,
  "expected either giscus or disqus or html",
);
