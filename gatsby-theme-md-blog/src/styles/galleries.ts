/** Rows of pictures. Each tile grows by its picture's ratio, so all in a row have one height, uncropped. */
import { css } from "@emotion/react";

export default css`
  .md-blog-gallery {
    --gap: clamp(0.25rem, 1.2vw, 0.6rem);
    clear: both;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--gap);
    margin-block: 1.75em;
    > * {
      margin-block: 0;
    }
  }
  .md-blog-gallery-row {
    display: flex;
    justify-content: center;
    gap: var(--gap);
    break-inside: avoid;
  }
  .md-blog-gallery .md-blog-gallery-row .md-blog-gallery-tile {
    flex-basis: 0;
    min-width: 0;
    & :is(img, figure, a) {
      display: block;
      width: 100%;
      margin: 0;
    }
    figcaption {
      margin-block: 0.4em;
      line-height: 1.35;
    }
  }
`;
