/** A plain page. */
import * as React from "react";
import useSite from "../hooks/use-site";
import type { PageData } from "../types";
import Body from "./body";
import Cover from "./cover";
import EditLink from "./edit-link";
import Layout from "./layout";
import Newsletter from "./newsletter";
import PageHeader from "./page-header";
import StatusBadge from "./status-badge";

export interface PageProps {
  /** The page to show. */
  page: PageData;
}

export default function Page({ page }: PageProps): React.ReactElement {
  const isHome = page.path === useSite().paths.home;
  return (
    <Layout key={page.path} lang={page.lang}>
      <article className="md-blog-page">
        <PageHeader title={page.title} lead={page.hasOwnSummary && page.summary}>
          <StatusBadge status={page.status} />
        </PageHeader>
        <Cover image={page.bodyHasCover ? null : page.coverImage} caption={page.coverCaption} />
        <Body html={page.html} headings={page.frontmatter.toc === false ? [] : page.tableOfContents} />
        <EditLink url={page.editUrl} />
      </article>
      {isHome && <Newsletter />}
    </Layout>
  );
}
