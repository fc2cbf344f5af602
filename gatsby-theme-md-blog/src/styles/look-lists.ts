/** What the site's look changes on pages that list posts: its `-lists` file in `looks/`. */
export { default } from "../internal/no-look";
