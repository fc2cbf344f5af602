export { wrapPageElement, wrapRootElement } from "./src/internal/page-language";
