/** A cover or an avatar, in each of its formats and sizes. */
import * as React from "react";
import type { Image } from "gatsby-theme-md-blog";
import { look } from "../internal/look";

export interface PictureProps {
  /** The result of the fragment `MdBlogImageFields`. */
  image: Image;
  /** Default: the image's own. */
  alt?: string;
  /** The `sizes` attribute. Default: the width of the text column. */
  sizes?: string;
  /** Loads it before other images, for the first screen. */
  eager?: boolean;
  /** Goes on the `img`. */
  className?: string;
}

const COLUMN = `(max-width: ${look.column + 40}px) calc(100vw - 40px), ${look.column}px`;

// React 18 and 19 each warn of the other's spelling.
const FIRST = { [React.version.startsWith("18.") ? "fetchpriority" : "fetchPriority"]: "high" };

export default function Picture({
  image,
  alt = image.alt,
  sizes = COLUMN,
  eager,
  className,
}: PictureProps): React.ReactElement {
  return (
    <picture>
      {image.sources.map(({ type, srcSet }) => (
        <source key={type} type={type} srcSet={srcSet} sizes={sizes} />
      ))}
      <img
        className={className}
        {...(eager ? FIRST : { loading: "lazy", decoding: "async" })}
        sizes={image.srcSet ? sizes : undefined}
        srcSet={image.srcSet ?? undefined}
        src={image.src}
        width={image.width ?? undefined}
        height={image.height ?? undefined}
        alt={alt}
      />
    </picture>
  );
}
