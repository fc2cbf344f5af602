import createCache from "@emotion/cache";
import { css } from "@emotion/react";
import shared from "../styles/index";
import ofLook from "../styles/look";
import print from "../styles/print";
import { AROUND, LAYER, stylisPlugins } from "./no-host/styles";

// Here and not in styles/index, of which a site may hold an old copy. What a site adds to that list comes after the look.
const at = shared.includes(print) ? shared.indexOf(print) : shared.length;
const styles = [...shared.slice(0, at), ofLook, ...shared.slice(at)];

/** In a layer, so that any rule of the site's that is in none wins, whatever its specificity. */
export const stylesheet = css`
  @layer ${LAYER} {
    ${AROUND.before}
    ${styles}
    ${AROUND.after}
  }
  ${AROUND.outside}
`;

/** The theme's own, so that a site's use of Emotion is not touched. No browser that knows layers needs prefixes. */
export const styleCache = createCache({ key: "md-blog", stylisPlugins });

// On the server this keeps `Global` from writing into the body. ssr.tsx writes the styles into the head.
styleCache.compat = true;
