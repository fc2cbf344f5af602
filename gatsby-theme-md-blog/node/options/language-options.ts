import { z } from "zod";
import { languageTag } from "../locales/language-tags.js";
import { group, text } from "./parts.js";
import { navigation, strings } from "./reader-options.js";
import { sectionTexts } from "./section-options.js";

const language = group({
  /** What the language switch calls it. Default: its own name, such as `Français`. */
  label: text.optional(),
  /** Default: the site's. */
  title: text.optional(),
  /** Default: the site's. */
  description: z.string().optional(),
  /** The links in its header. Default: the site's, each leading to its translation. */
  navigation: navigation.optional(),
  /** The line of Markdown in its footer. Default: the site's. */
  footer: z.string().optional(),
  /** Replaces any text of its interface. */
  strings: strings.optional(),
  /** A folder of posts that are all in this language. */
  contentPath: text.optional(),
  /** A folder of plain pages that are all in this language. */
  pagesPath: text.optional(),
  /** By the name of a section, its title and description in this language. */
  sections: z.record(z.string(), group(sectionTexts)).optional(),
});

export type LanguageOptions = z.output<typeof language>;

type Languages = string[] | Record<string, z.input<typeof language>>;

/** By language tag, spelled as it is in URLs. */
export const languages = z.custom<Languages>().transform((given, context): Record<string, LanguageOptions> => {
  const complain = (message: string, path: PropertyKey[]): void => context.addIssue({ code: "custom", message, path });
  if (typeof given !== "object" || given === null) {
    complain('expected a list such as ["en", "fr"], or an object such as { fr: { title: "…" } }', []);
    return z.NEVER;
  }
  const listed = Array.isArray(given)
    ? given.map((name: unknown, at) => ({ name, options: {}, place: at }))
    : Object.entries(given).map(([name, options]) => ({ name, options, place: name }));
  const parsed: Record<string, LanguageOptions> = {};
  for (const { name, options, place } of listed) {
    const tag = typeof name === "string" ? languageTag(name) : undefined;
    const twin = Object.keys(parsed).find((other) => languageTag(other) === tag);
    const result = language.safeParse(options);
    if (!tag) complain(`${JSON.stringify(name)} is not a language tag. Use one such as fr, pt-BR or zh-Hans`, [place]);
    else if (twin) complain(`"${twin}" names this language already. Remove one of them`, [place]);
    else parsed[String(name)] = result.data ?? {};
    for (const { message, path } of result.error?.issues ?? []) complain(message, [place, ...path]);
  }
  return parsed;
});
