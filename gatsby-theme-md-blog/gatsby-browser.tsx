export { onInitialClientRender, shouldUpdateScroll } from "./src/internal/history";
export { wrapPageElement, wrapRootElement } from "./src/internal/page-language";
export { onRouteUpdate } from "./src/internal/post-scripts";
