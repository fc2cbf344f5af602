// Gatsby takes the folder of a theme's main file for the theme's folder, so this file cannot be in dist.
export * from "./dist/index.js";
