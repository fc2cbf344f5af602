import createCache from "@emotion/cache";
import { css } from "@emotion/react";
import styles from "../styles/index";

/** In a layer, so that any rule of the site's that is in none wins, whatever its specificity. */
export const stylesheet = css`
  @layer md-blog {
    ${styles}
  }
`;

/** The theme's own, so that a site's use of Emotion is not touched. No browser that knows layers needs prefixes. */
export const styleCache = createCache({ key: "md-blog", stylisPlugins: [] });

// On the server this keeps `Global` from writing into the body. ssr.tsx writes the styles into the head.
styleCache.compat = true;
