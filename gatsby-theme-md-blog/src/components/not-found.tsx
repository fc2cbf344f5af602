/** The content of the 404 page. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import Layout from "./layout";
import Link from "./link";
import PageHeader from "./page-header";

export default function NotFound(): React.ReactElement {
  const { paths } = useSite();
  const { text, number } = useStrings();
  return (
    <Layout>
      <PageHeader eyebrow={number(404)} title={text("notFound")} lead={text("notFoundHelp")} />
      <p className="md-blog-actions">
        <Link className="md-blog-button" path={paths.home}>
          {text("latestPosts")}
        </Link>
        <Link className="md-blog-button" path={paths.archive}>
          {text("archive")}
        </Link>
        {paths.search && (
          <Link className="md-blog-button" path={paths.search}>
            {text("search")}
          </Link>
        )}
      </p>
    </Layout>
  );
}
