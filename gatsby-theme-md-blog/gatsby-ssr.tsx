export { wrapPageElement, wrapRootElement } from "./src/internal/page-language";
export { onPreRenderHTML, onRenderBody } from "./src/internal/ssr";
