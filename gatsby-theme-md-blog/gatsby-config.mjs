export { default } from "./dist/gatsby/config.js";
