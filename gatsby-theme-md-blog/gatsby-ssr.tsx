export { onPreRenderHTML, onRenderBody } from "./src/internal/ssr";
