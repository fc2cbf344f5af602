import { vimeo, youtube } from "../tags/markup.js";
import type { Translators } from "../tags/tag.js";

/** The shortcodes that Zola once had built in, and that sites have copied since. */
export const zola: Translators = {
  youtube: ({ named }) => youtube(named.id),
  vimeo: ({ named }) => vimeo(named.id),
};
