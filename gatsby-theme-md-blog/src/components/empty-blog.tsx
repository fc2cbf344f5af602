/** What the first page says until there is a post. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";

export interface EmptyBlogProps {
  /** The section that is empty. Default: the whole blog. */
  section?: string | null;
}

export default function EmptyBlog({ section }: EmptyBlogProps): React.ReactElement {
  const { text } = useStrings();
  const { languages = [] } = useSite();
  // A published blog may have an empty section or language, and its readers need no instructions.
  const isForOwner = process.env.NODE_ENV !== "production" || (!section && !languages.length);
  return (
    <section className="md-blog-empty">
      <h2>{text("noPosts")}</h2>
      {isForOwner && <p>{text("noPostsHelp")}</p>}
      {isForOwner && (
        <code dir="ltr">{`npx --no -- md-blog new "Hello, world"${section ? ` --section ${section}` : ""}`}</code>
      )}
    </section>
  );
}
