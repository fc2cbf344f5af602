// For a site with the `layout` option, node/gatsby/host-plugins.ts puts host/styles in the place of this file.
import type { StylisPlugin } from "@emotion/cache";

/** The cascade layer of the theme's rules. */
export const LAYER: string = "md-blog";

/** CSS to put before and after the theme's rules, in their layer, and after that layer. */
export const AROUND = { before: "", after: "", outside: "" };

export const stylisPlugins: StylisPlugin[] = [];
