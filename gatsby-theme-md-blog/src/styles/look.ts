/** What the site's look changes on every page: its file in `looks/`. */
export { default } from "../internal/no-look";
