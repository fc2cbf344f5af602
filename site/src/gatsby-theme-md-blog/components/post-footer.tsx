// A shadow that replaces the end of each post: its authors' bios, and then a link to the feed.
import * as React from "react";
import Link from "gatsby-theme-md-blog/src/components/link";
import PostAuthors from "gatsby-theme-md-blog/src/components/post-authors";
import type { PostFooterProps } from "gatsby-theme-md-blog/src/components/post-footer";
import useSite from "gatsby-theme-md-blog/src/hooks/use-site";

export default function PostFooter({ post }: PostFooterProps): React.ReactElement {
  const { paths, locale } = useSite();
  return (
    <>
      <PostAuthors post={post} />
      {paths.rss && (
        <p className="md-blog-note">
          {locale === "fr" ? (
            <bdi>
              Pour suivre les nouveaux articles, <Link path={paths.rss}>abonnez-vous au flux</Link>.
            </bdi>
          ) : (
            <bdi lang="en">
              To hear of new posts, <Link path={paths.rss}>subscribe to the feed</Link>.
            </bdi>
          )}
        </p>
      )}
    </>
  );
}
