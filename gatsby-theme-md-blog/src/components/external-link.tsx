/** Where a link post leads, on its own page. */
import * as React from "react";
import Icon from "./icon";
import Link from "./link";

export interface ExternalLinkProps {
  /** The post's `externalUrl`. Null shows nothing. */
  url?: string | null;
}

export default function ExternalLink({ url }: ExternalLinkProps): React.ReactElement | null {
  if (!url) return null;
  return (
    <p className="md-blog-external-link">
      <Link className="u-bookmark-of" url={url}>
        <bdi>{url.replace(/^https?:\/\/(www\.)?|\/?([?#].*)?$/g, "")}</bdi>
        <Icon name="forward" />
      </Link>
    </p>
  );
}
