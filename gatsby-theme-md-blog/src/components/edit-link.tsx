/** The link to a post's or page's source, from the `editUrl` option. */
import * as React from "react";
import useStrings from "../hooks/use-strings";

export interface EditLinkProps {
  /** An entry's `editUrl`. With none, nothing is shown. */
  url?: string | null;
}

export default function EditLink({ url }: EditLinkProps): React.ReactElement | null {
  const { text } = useStrings();
  if (!url) return null;
  return (
    <p className="md-blog-edit md-blog-note">
      <a href={url} rel="nofollow">
        {text("editPage")}
      </a>
    </p>
  );
}
