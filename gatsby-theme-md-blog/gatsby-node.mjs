export { createPages } from "./dist/gatsby/create-pages.js";
export { createResolvers } from "./dist/gatsby/create-resolvers.js";
export { createSchemaCustomization } from "./dist/gatsby/create-schema-customization.js";
export { onCreateDevServer } from "./dist/gatsby/on-create-dev-server.js";
export { onPostBuild } from "./dist/gatsby/on-post-build.js";
export { onPreBuild } from "./dist/gatsby/on-pre-build.js";
export { onPreInit } from "./dist/gatsby/on-pre-init.js";
export { sourceNodes } from "./dist/gatsby/source-nodes.js";
