/** The bio of each of a post's authors who has one. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import type { PostData } from "../types";
import AuthorBio from "./author-bio";
import AuthorCard from "./author-card";

export interface PostAuthorsProps {
  /** The post of this page. */
  post: Pick<PostData, "authors" | "authorProfiles">;
}

export default function PostAuthors({ post }: PostAuthorsProps): React.ReactElement {
  const { author: host } = useSite();
  const { text } = useStrings();
  const described = (post.authorProfiles ?? []).filter(({ bio }) => bio);
  // A guest's post must not be signed by the host.
  const isByHost = host && post.authors.includes(host.name) && !described.some(({ name }) => name === host.name);
  return (
    <>
      {isByHost && <AuthorBio />}
      {described.map((author) => (
        <AuthorCard key={author.key} author={author} label={text("writtenBy")} rel="author" />
      ))}
    </>
  );
}
