/** The picture beside the site's title, from the `logo` option. */
import * as React from "react";
import useSite from "../hooks/use-site";
import Picture from "./picture";

export default function Logo(): React.ReactElement | null {
  const { light, dark } = useSite().logo ?? {};
  if (!light) return null;
  const sizes = `${light.width}px`;
  if (!dark) return <Picture className="md-blog-logo" image={light} sizes={sizes} eager />;
  // Lazy, so that a browser fetches only the one that it shows.
  return (
    <>
      <Picture className="md-blog-logo md-blog-logo-light" image={light} sizes={sizes} />
      <Picture className="md-blog-logo md-blog-logo-dark" image={dark} sizes={`${dark.width}px`} />
    </>
  );
}
