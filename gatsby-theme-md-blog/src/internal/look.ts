import type { SiteLook } from "gatsby-theme-md-blog";

// Not in `process.env`, where Gatsby would let a variable of the machine's replace it.
declare const MD_BLOG_LOOK: SiteLook;

/** The site's look. webpack writes it here, from node/gatsby/look-plugins.ts. */
export const look = MD_BLOG_LOOK;
