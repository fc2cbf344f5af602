/** The picture, name and bio of the site's author. Nothing, where there is no bio. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import Link from "./link";
import Picture from "./picture";

export default function AuthorBio(): React.ReactElement | null {
  const { author, locale } = useSite();
  const { text } = useStrings();
  if (!author?.bio) return null;
  return (
    <div className="md-blog-author">
      {author.avatar && <Picture image={author.avatar} alt="" sizes="64px" />}
      <div>
        <p className="md-blog-label">{text("writtenBy")}</p>
        <p className="md-blog-author-name">
          <bdi lang={locale}>
            {author.url ? (
              <Link url={author.url} rel="author">
                {author.name}
              </Link>
            ) : (
              author.name
            )}
          </bdi>
        </p>
        <p className="md-blog-author-bio">
          <bdi lang={locale}>{author.bio}</bdi>
        </p>
      </div>
    </div>
  );
}
