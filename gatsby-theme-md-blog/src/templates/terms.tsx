/** The query of the index of tags or of categories. */
import * as React from "react";
import { graphql, type HeadProps, type PageProps } from "gatsby";
import type { PageContext } from "gatsby-theme-md-blog";
import Seo from "../components/seo";
import Terms from "../components/terms";
import useStrings from "../hooks/use-strings";
import type { TermData } from "../types";

interface Data {
  terms: { nodes: TermData[] };
}

type Context = PageContext & { kind: "tag" | "category" };

export default function TermsTemplate({ data, pageContext }: PageProps<Data, Context>): React.ReactElement {
  return <Terms kind={pageContext.kind} terms={data.terms.nodes} />;
}

export function Head({ pageContext }: HeadProps<Data, Context>): React.ReactElement {
  const { text } = useStrings();
  return <Seo title={text(pageContext.kind === "tag" ? "tags" : "categories")} url={pageContext.url} />;
}

export const query = graphql`
  query ($kind: String!, $lang: String) {
    terms: allMdBlogTerm(filter: { kind: { eq: $kind }, lang: { eq: $lang } }, sort: { rank: ASC }) {
      nodes {
        name
        path
        count
      }
    }
  }
`;
