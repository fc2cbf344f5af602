/** The cover at the top of a post or a page. */
import * as React from "react";
import type { Image } from "gatsby-theme-md-blog";
import Picture from "./picture";

export interface CoverProps {
  /** Null shows nothing. */
  image: Image | null;
}

export default function Cover({ image }: CoverProps): React.ReactElement | null {
  return image && <Picture className="md-blog-cover u-featured" image={image} eager />;
}
