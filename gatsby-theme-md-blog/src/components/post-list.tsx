/** A list of post cards. */
import * as React from "react";
import type { PostCardData } from "../types";
import PostCard from "./post-card";

export interface PostListProps {
  /** The results of the fragment `MdBlogPostCard`, or of `useLatestPosts`. */
  posts: PostCardData[];
  /** Shows the first post larger than the rest. */
  featureFirst?: boolean;
  /** Marks the pinned posts, in a list that they lead. */
  markPinned?: boolean;
}

const ON_FIRST_SCREEN = 2;

export default function PostList({ posts, featureFirst = false, markPinned }: PostListProps): React.ReactElement {
  return (
    <div className="md-blog-post-list">
      {posts.map((post, index) => (
        <PostCard
          key={post.path}
          post={post}
          featured={featureFirst && index === 0}
          pinned={markPinned && post.pinned}
          eager={index < ON_FIRST_SCREEN}
        />
      ))}
    </div>
  );
}
