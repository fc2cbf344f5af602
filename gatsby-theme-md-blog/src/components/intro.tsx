/** The welcome at the top of the blog's first page: the site's description. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";

export default function Intro(): React.ReactElement {
  const { title, description } = useSite();
  const { text } = useStrings();
  return (
    <header className="md-blog-intro">
      <h1 className="md-blog-visually-hidden p-name">{title}</h1>
      {description ? <p className="p-summary">{description}</p> : <p>{text("latestPosts")}</p>}
    </header>
  );
}
