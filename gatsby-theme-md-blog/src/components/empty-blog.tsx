/** What the first page says until there is a post. */
import * as React from "react";
import useStrings from "../hooks/use-strings";

export default function EmptyBlog(): React.ReactElement {
  const { text } = useStrings();
  return (
    <section className="md-blog-empty">
      <h2>{text("noPosts")}</h2>
      <p>{text("noPostsHelp")}</p>
      <code dir="ltr">{'npx --no -- md-blog new "Hello, world"'}</code>
    </section>
  );
}
