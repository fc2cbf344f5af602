/** The comments of a post, from giscus, Disqus or a snippet. Nothing is loaded until the reader asks. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import { commentHosts, commentSettings } from "../internal/comment-settings";
import { CustomElement } from "../internal/custom-element";
import type { PostData } from "../types";

export interface CommentsProps {
  /** The post whose thread to show. */
  post: Pick<PostData, "title" | "url" | "lang" | "disqusId">;
}

export default function Comments({ post }: CommentsProps): React.ReactElement | null {
  const { comments } = useSite();
  const { text } = useStrings();
  if (!comments) return null;
  const service = commentHosts(comments);
  return (
    <section className="md-blog-comments">
      <h2 className="md-blog-label">{text("comments")}</h2>
      <CustomElement
        name={comments.html ? "md-blog-comments-html" : "md-blog-comments"}
        settings={{ ...commentSettings(comments, post), failed: text("commentsFailed") }}
      >
        <p className="md-blog-actions">
          <button className="md-blog-button" type="button">
            {text("showComments")}
          </button>
          <span className="md-blog-note" role="status">
            {service && text("commentsNotice", { service })}
          </span>
        </p>
        <div tabIndex={-1} className={comments.giscus && "giscus"} id={comments.disqus && "disqus_thread"} />
      </CustomElement>
    </section>
  );
}
