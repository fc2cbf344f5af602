/**
 * A generator's rules, where they differ from the theme's. A rule that is left out stays the theme's.
 * The rest of the theme asks these questions, and never which generator it is.
 */
export interface Dialect {
  /** The default of `markdown.smartPunctuation`. */
  smartPunctuation?: boolean;
  /** The default of `markdown.breaks`. */
  breaks?: boolean;
}

/** The old site's settings, in its generator's own words. None if the `dialect` option is only a name. */
export type OldConfig = Record<string, unknown> | undefined;
