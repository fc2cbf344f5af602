import { z } from "zod";
import { group } from "./parts.js";

const NAMES = ["jekyll", "hugo", "hexo", "zola", "obsidian"] as const;

export type DialectName = (typeof NAMES)[number];

const name = z.enum(NAMES, `expected one of ${NAMES.join(", ")}`);

const withConfig = group({
  name,
  /** Settings of the old site, as its own config spells them: `{ permalink: "pretty" }`. */
  config: z.record(z.string(), z.unknown()).optional(),
});

/** A name, or `{ name, config }`. */
export const dialect = z
  .custom<DialectName | z.input<typeof withConfig>>()
  .transform((value) => (typeof value === "string" ? { name: value } : value))
  .pipe(withConfig);
