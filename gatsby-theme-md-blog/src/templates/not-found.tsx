/** The 404 page. */
import * as React from "react";
import NotFound from "../components/not-found";
import Seo from "../components/seo";
import useStrings from "../hooks/use-strings";

export default function NotFoundTemplate(): React.ReactElement {
  return <NotFound />;
}

export function Head(): React.ReactElement {
  return <Seo title={useStrings().text("notFound")} noindex />;
}
