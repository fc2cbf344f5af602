// A shadow that replaces the end of each post: the author's bio, and then a link to the feed.
import * as React from "react";
import AuthorBio from "gatsby-theme-md-blog/src/components/author-bio";
import Link from "gatsby-theme-md-blog/src/components/link";
import type { PostFooterProps } from "gatsby-theme-md-blog/src/components/post-footer";
import useSite from "gatsby-theme-md-blog/src/hooks/use-site";

export default function PostFooter({ post }: PostFooterProps): React.ReactElement {
  const { author, paths } = useSite();
  return (
    <>
      {author && post.authors.includes(author.name) && <AuthorBio />}
      {paths.rss && (
        <p className="md-blog-note">
          <bdi lang="en">
            To hear of new posts, <Link path={paths.rss}>subscribe to the feed</Link>.
          </bdi>
        </p>
      )}
    </>
  );
}
