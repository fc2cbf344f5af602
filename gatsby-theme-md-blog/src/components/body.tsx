/** The text of a post or a page, with its table of contents. */
import * as React from "react";
import type { Heading } from "gatsby-theme-md-blog";
import TableOfContents from "./table-of-contents";

export interface BodyProps {
  /** The rendered Markdown. */
  html: string;
  /** Its `tableOfContents`. */
  headings?: Heading[];
}

export default function Body({ html, headings = [] }: BodyProps): React.ReactElement {
  // React 19 rewrites the text whenever this object is new, which would restart its videos.
  const content = React.useMemo(() => ({ __html: html }), [html]);
  return (
    <div className="md-blog-body">
      <TableOfContents headings={headings} />
      <div className="md-blog-prose e-content" dangerouslySetInnerHTML={content} />
    </div>
  );
}
