// Your blog's settings are in site/gatsby-config.mjs.
export default { plugins: ["site"] };
