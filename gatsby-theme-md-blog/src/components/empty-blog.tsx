/** What the first page says until there is a post. */
import * as React from "react";
import useStrings from "../hooks/use-strings";

export interface EmptyBlogProps {
  /** The section that is empty. Default: the whole blog. */
  section?: string | null;
}

export default function EmptyBlog({ section }: EmptyBlogProps): React.ReactElement {
  const { text } = useStrings();
  return (
    <section className="md-blog-empty">
      <h2>{text("noPosts")}</h2>
      <p>{text("noPostsHelp")}</p>
      <code dir="ltr">{`npx --no -- md-blog new "Hello, world"${section ? ` --section ${section}` : ""}`}</code>
    </section>
  );
}
