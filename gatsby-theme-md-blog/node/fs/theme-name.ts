/** The name of the package, and so of the plugin and of a site's folder of shadows. */
export const THEME = "gatsby-theme-md-blog";
