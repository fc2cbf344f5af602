/** The query of a plain page. */
import * as React from "react";
import { graphql, type HeadProps, type PageProps } from "gatsby";
import Page from "../components/page";
import PageHead from "../components/page-head";
import type { PageData } from "../types";

interface Data {
  page: PageData;
}

export default function PageTemplate({ data }: PageProps<Data>): React.ReactElement {
  return <Page page={data.page} />;
}

export function Head({ data }: HeadProps<Data>): React.ReactElement {
  return <PageHead page={data.page} />;
}

export const query = graphql`
  query ($id: String!) {
    page: mdBlogPage(id: { eq: $id }) {
      ...MdBlogPageFields
    }
  }
`;
