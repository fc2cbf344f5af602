// Gatsby takes the folder of `main` as the theme's root, so this cannot be in dist/.
export * from "./dist/index.js";
