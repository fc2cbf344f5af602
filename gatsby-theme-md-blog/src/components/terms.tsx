/** The index of tags or of categories, each with its number of posts. */
import * as React from "react";
import useStrings from "../hooks/use-strings";
import type { TermData } from "../types";
import Layout from "./layout";
import Link from "./link";
import PageHeader from "./page-header";

export interface TermsProps {
  /** Which index this is. */
  kind: "tag" | "category";
  /** In the order in which to show them. */
  terms: TermData[];
}

export default function Terms({ kind, terms }: TermsProps): React.ReactElement {
  const { text } = useStrings();
  return (
    <Layout>
      <PageHeader title={text(kind === "tag" ? "tags" : "categories")} lead={!terms.length && text("noPosts")} />
      <ul className="md-blog-terms">
        {terms.map(({ name, path, count }) => (
          <li key={path}>
            <Link path={path}>
              <bdi>{name}</bdi> <span className="md-blog-note">{text("postCount", { count })}</span>
            </Link>
          </li>
        ))}
      </ul>
    </Layout>
  );
}
