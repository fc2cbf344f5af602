import type { SiteLook } from "gatsby-theme-md-blog";

/** The site's look. webpack writes it here, from node/gatsby/look-plugins.ts. */
export const look = JSON.parse(process.env.MD_BLOG_LOOK ?? "") as SiteLook;
