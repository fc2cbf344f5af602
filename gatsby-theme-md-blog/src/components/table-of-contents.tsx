/** The top two levels of headings: beside the text on a wide screen, folded above it on a narrow one. */
import * as React from "react";
import type { Heading } from "gatsby-theme-md-blog";
import useStrings from "../hooks/use-strings";
import { CustomElement } from "../internal/custom-element";

export interface TableOfContentsProps {
  /** With fewer than two, nothing is shown. */
  headings: Heading[];
}

function HeadingList({ headings, levels }: TableOfContentsProps & { levels: number }): React.ReactElement | null {
  if (!headings.length || !levels) return null;
  return (
    <ol>
      {headings.map(({ id, text, children }, index) => (
        <li key={index}>
          <a href={`#${encodeURIComponent(id)}`}>{text}</a>
          <HeadingList headings={children} levels={levels - 1} />
        </li>
      ))}
    </ol>
  );
}

export default function TableOfContents({ headings }: TableOfContentsProps): React.ReactElement | null {
  const title = useStrings().text("contents");
  if (headings.length < 2 && !headings[0]?.children.length) return null;
  const list = <HeadingList headings={headings} levels={2} />;
  // CSS cannot open a `details`, so each width has its own copy.
  return (
    <nav className="md-blog-contents" aria-label={title}>
      <details>
        <summary className="md-blog-label">{title}</summary>
        {list}
      </details>
      <CustomElement name="md-blog-contents">
        <p className="md-blog-label">{title}</p>
        {list}
      </CustomElement>
    </nav>
  );
}
