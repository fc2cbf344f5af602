/** The welcome at the top of the blog's first page: the site's description, or the title of its introduction. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import { FollowLinks } from "../internal/follow-links";
import { look } from "../internal/look";
import type { IntroData } from "../types";
import Link from "./link";
import PageHeader from "./page-header";
import Picture from "./picture";

export interface IntroProps {
  /** The home page's `_index.md`. `IntroText` shows its text. */
  intro?: IntroData | null;
}

/** The welcome of a look that has `portrait`: who writes the blog, and where to follow them. */
function Welcome({ title, lead }: { title: string; lead: React.ReactNode }): React.ReactElement {
  const { author } = useSite();
  return (
    <div className="md-blog-welcome">
      {author?.avatar && <Picture className="md-blog-portrait" image={author.avatar} alt="" sizes="96px" eager />}
      <PageHeader title={title} lead={lead && <bdi className="p-summary">{lead}</bdi>}>
        <div className="md-blog-welcome-links">
          {author && !title.includes(author.name) && (
            <bdi className="p-author h-card">
              {author.url ? <Link url={author.url}>{author.name}</Link> : author.name}
            </bdi>
          )}
          <FollowLinks />
        </div>
      </PageHeader>
    </div>
  );
}

export default function Intro({ intro }: IntroProps): React.ReactElement {
  const site = useSite();
  const { text } = useStrings();
  const summary = intro?.hasOwnSummary && intro.summary;
  const description = summary || (!intro?.hasOwnTitle && site.description);
  if (look.portrait) return <Welcome title={intro?.hasOwnTitle ? intro.title : site.title} lead={description} />;
  if (intro?.hasOwnTitle) return <PageHeader title={intro.title} lead={description} />;
  return (
    <header className="md-blog-intro">
      <h1 className="md-blog-visually-hidden p-name">{site.title}</h1>
      {description ? <p className="p-summary">{description}</p> : !intro?.html && <p>{text("latestPosts")}</p>}
    </header>
  );
}
