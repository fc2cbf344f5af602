/** The cover at the top of a post or a page. */
import * as React from "react";
import type { Image } from "gatsby-theme-md-blog";
import { look } from "../internal/look";
import Picture from "./picture";

export interface CoverProps {
  /** Null shows nothing. */
  image: Image | null;
  /** Plain text, shown below it. */
  caption?: string | null;
  /** For a cover below the first screen. */
  lazy?: boolean;
  /** For a cover in a list, which is no wider than the text in any look. */
  narrow?: boolean;
}

const WIDE = look.coverWidth ? `(max-width: ${look.coverWidth}px) 100vw, ${look.coverWidth}px` : undefined;

export default function Cover({ image, caption, lazy, narrow }: CoverProps): React.ReactElement | null {
  if (!image) return null;
  const sizes = narrow ? undefined : WIDE;
  const picture = <Picture className="md-blog-cover u-featured" image={image} sizes={sizes} eager={!lazy} />;
  if (!caption) return picture;
  return (
    <figure className="md-blog-cover-figure">
      {picture}
      <figcaption dir="auto">{caption}</figcaption>
    </figure>
  );
}
