/** The content of the search page. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import Layout from "./layout";
import Link from "./link";
import PageHeader from "./page-header";
import SearchBox from "./search-box";

export default function Search(): React.ReactElement {
  const { paths } = useSite();
  const { text } = useStrings();
  return (
    <Layout>
      <PageHeader title={text("search")} />
      <SearchBox inAddress />
      <p className="md-blog-without-script">
        <Link path={paths.archive}>{text("searchNeedsScript")}</Link>
      </p>
    </Layout>
  );
}
