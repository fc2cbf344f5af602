/** What the site's look changes on every page: its file in `looks/`. */
import styles from "../internal/no-look";

export default styles;
