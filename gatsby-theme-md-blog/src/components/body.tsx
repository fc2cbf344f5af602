/** The text of a post or a page, with its table of contents. */
import * as React from "react";
import type { Heading } from "gatsby-theme-md-blog";
import { useMdxProps } from "../internal/mdx/content";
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
  // An MDX post with components is drawn by React, and its `html` is only its text.
  const mdx = useMdxProps(html);
  return (
    <div className="md-blog-body">
      <TableOfContents headings={headings} />
      <div className="md-blog-prose e-content" {...(mdx ?? { dangerouslySetInnerHTML: content })} />
    </div>
  );
}
