/** An author's picture, name and bio. */
import * as React from "react";
import type { Author } from "gatsby-theme-md-blog";
import Link from "./link";
import Picture from "./picture";

export interface AuthorCardProps {
  /** `path` is their page on the blog. Without one, the name leads to `url`. */
  author: Author & { path?: string; bioLang?: string };
  /** A small line above the name. */
  label?: string;
  /** Of the link: `author`, below their post. */
  rel?: string;
}

export default function AuthorCard({ author, label, rel }: AuthorCardProps): React.ReactElement {
  const { name, bio, bioLang, avatar, path, url } = author;
  const target = path ? { path } : url && { url };
  return (
    <div className="md-blog-author">
      {avatar && <Picture image={avatar} alt="" sizes="64px" />}
      <div>
        {label && <p className="md-blog-label">{label}</p>}
        <p className="md-blog-author-name">
          <bdi lang={bioLang}>
            {target ? (
              <Link {...target} rel={rel}>
                {name}
              </Link>
            ) : (
              name
            )}
          </bdi>
        </p>
        {bio && (
          <p className="md-blog-author-bio">
            <bdi lang={bioLang}>{bio}</bdi>
          </p>
        )}
      </div>
    </div>
  );
}
