/** What the site's look changes on pages that list posts: its `-lists` file in `looks/`. */
import styles from "../internal/no-look";

export default styles;
