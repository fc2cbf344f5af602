/** The welcome at the top of the blog's first page: the site's description, or the title of its introduction. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import type { IntroData } from "../types";
import PageHeader from "./page-header";

export interface IntroProps {
  /** The home page's `_index.md`. `IntroText` shows its text. */
  intro?: IntroData | null;
}

export default function Intro({ intro }: IntroProps): React.ReactElement {
  const site = useSite();
  const { text } = useStrings();
  const summary = intro?.hasOwnSummary && intro.summary;
  if (intro?.hasOwnTitle) return <PageHeader title={intro.title} lead={summary} />;
  const description = summary || site.description;
  return (
    <header className="md-blog-intro">
      <h1 className="md-blog-visually-hidden p-name">{site.title}</h1>
      {description ? <p className="p-summary">{description}</p> : !intro?.html && <p>{text("latestPosts")}</p>}
    </header>
  );
}
