/** The cover at the top of a post or a page. */
import * as React from "react";
import type { Image } from "gatsby-theme-md-blog";
import Picture from "./picture";

export interface CoverProps {
  /** Null shows nothing. */
  image: Image | null;
  /** Plain text, shown below it. */
  caption?: string | null;
  /** For a cover below the first screen. */
  lazy?: boolean;
}

export default function Cover({ image, caption, lazy }: CoverProps): React.ReactElement | null {
  if (!image) return null;
  const picture = <Picture className="md-blog-cover u-featured" image={image} eager={!lazy} />;
  if (!caption) return picture;
  return (
    <figure className="md-blog-cover-figure">
      {picture}
      <figcaption dir="auto">{caption}</figcaption>
    </figure>
  );
}
