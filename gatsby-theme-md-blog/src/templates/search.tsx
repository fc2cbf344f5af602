/** The search page. */
import * as React from "react";
import type { HeadProps } from "gatsby";
import type { PageContext } from "gatsby-theme-md-blog";
import Search from "../components/search";
import Seo from "../components/seo";
import useStrings from "../hooks/use-strings";

export default function SearchTemplate(): React.ReactElement {
  return <Search />;
}

export function Head({ pageContext }: HeadProps<object, PageContext>): React.ReactElement {
  return <Seo title={useStrings().text("search")} url={pageContext.url} noindex />;
}
