/** Whole posts, one below another: a list whose style is `full`. */
import * as React from "react";
import type { ListedBody } from "gatsby-theme-md-blog";
import useStrings from "../hooks/use-strings";
import { inLanguage } from "../internal/language";
import type { PostCardData } from "../types";
import Cover from "./cover";
import ExternalLink from "./external-link";
import Link from "./link";
import SectionName from "./section-name";
import StatusBadge from "./status-badge";

export interface FullPostsProps {
  /** The results of the fragment `MdBlogPostCard`. */
  posts: PostCardData[];
  /** The list's `bodies`: one for each post. */
  bodies: ListedBody[];
  /** The section whose list this is. The posts of any other say which they are in. */
  section?: string | null;
  /** Marks the pinned posts, in a list that they lead. */
  markPinned?: boolean;
}

type FullPostProps = Omit<FullPostsProps, "posts" | "bodies"> & {
  post: PostCardData;
  body: ListedBody;
  eager: boolean;
};

function FullPost({ post, body, section, markPinned, eager }: FullPostProps): React.ReactElement {
  const { text } = useStrings();
  // React 19 rewrites the text whenever this object is new, which would restart its videos.
  const content = React.useMemo(() => ({ __html: body.html }), [body.html]);
  const isNote = post.hasOwnTitle === false;
  const date = post.date && (
    <time className="dt-published" dateTime={post.date} {...inLanguage(post.lang)}>
      {post.displayDate}
    </time>
  );
  const permalink = (label: React.ReactNode): React.ReactElement => (
    <Link className="u-url" path={post.path}>
      {label}
    </Link>
  );
  const title = post.externalUrl ? (
    <a className="md-blog-external u-bookmark-of" href={post.externalUrl}>
      {post.title}
    </a>
  ) : (
    permalink(post.title)
  );
  return (
    <article className="md-blog-full-post h-entry">
      <p className="md-blog-full-post-meta md-blog-meta">
        {isNote ? permalink(date ?? text("permalink")) : date}
        {!isNote && post.externalUrl && permalink(text("permalink"))}
        {post.section !== section && <SectionName name={post.section} />}
        {markPinned && post.pinned && <strong className="md-blog-pinned md-blog-eyebrow">{text("pinned")}</strong>}
        <StatusBadge status={post.status} />
      </p>
      {/* A note's is hidden: it lets a screen reader skip from post to post, and heads the note's own headings. */}
      <h2 className={isNote ? "md-blog-visually-hidden" : "md-blog-full-post-title p-name"} {...inLanguage(post.lang)}>
        {isNote ? post.title : title}
      </h2>
      <Cover narrow image={body.bodyHasCover ? null : post.coverImage} caption={body.coverCaption} lazy={!eager} />
      {isNote && <ExternalLink url={post.externalUrl} />}
      {body.html && (
        <div className="md-blog-prose e-content" {...inLanguage(post.lang)} dangerouslySetInnerHTML={content} />
      )}
    </article>
  );
}

export default function FullPosts({ posts, bodies, ...rest }: FullPostsProps): React.ReactElement {
  return (
    <div className="md-blog-full-posts">
      {posts.map((post, index) => {
        const body = bodies[index];
        return body && <FullPost key={post.path} post={post} body={body} eager={index === 0} {...rest} />;
      })}
    </div>
  );
}
