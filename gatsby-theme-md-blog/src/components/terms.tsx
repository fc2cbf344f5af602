/** The index of tags or of categories, each with its number of posts. */
import * as React from "react";
import usePageLanguage from "../hooks/use-page-language";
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

export default function Terms({ kind, terms: given }: TermsProps): React.ReactElement {
  const { paths } = usePageLanguage()?.site ?? {};
  // A template that was ejected before the blog had languages asks for the terms of them all.
  const terms = paths
    ? given.filter(({ path }) => path.startsWith(kind === "tag" ? paths.tags : paths.categories))
    : given;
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
