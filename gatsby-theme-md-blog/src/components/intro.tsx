/** The welcome at the top of the blog's first page: the site's description. */
import * as React from "react";
import useSite from "../hooks/use-site";

export default function Intro(): React.ReactElement {
  const { title, description } = useSite();
  return (
    <header className="md-blog-intro">
      <h1 className="md-blog-visually-hidden p-name">{title}</h1>
      {description && <p className="p-summary">{description}</p>}
    </header>
  );
}
