/** A hook for the posts of the blog's first page, to show in a `PostList` on a page of your own. */
import { graphql, useStaticQuery } from "gatsby";
import type { PostCardData } from "../types";

export default function useLatestPosts(): PostCardData[] {
  const { mdBlogList } = useStaticQuery<{ mdBlogList: { posts: PostCardData[] } | null }>(graphql`
    query {
      mdBlogList(kind: { eq: "home" }, page: { eq: 1 }, edition: { eq: null }) {
        posts {
          ...MdBlogPostCard
        }
      }
    }
  `);
  return mdBlogList?.posts ?? [];
}
