/** Posts as rows, as a grid of cards, a line each, or whole. */
import * as React from "react";
import type { List } from "gatsby-theme-md-blog";
import { layOutGrid } from "../internal/grid-layout";
import { StyledPart } from "../internal/no-host/frame";
import type { PostCardData } from "../types";
import CompactList from "./compact-list";
import FullPosts from "./full-posts";
import PostCard from "./post-card";

export interface PostListProps {
  /** The results of the fragment `MdBlogPostCard`, or of `useLatestPosts`. */
  posts: PostCardData[];
  /** Shows the first post larger than the rest. */
  featureFirst?: boolean;
  /** Marks the pinned posts, in a list that they lead. */
  markPinned?: boolean;
  /** `grid` or `compact`. Any other gives rows. */
  style?: List["style"];
  /** Those of a `full` list. With them, the posts are shown whole. */
  bodies?: List["bodies"];
  /** The section whose list this is. Posts of any other are marked with theirs. */
  section?: string | null;
  /** `false` leaves the years out of a compact list. */
  byYear?: boolean;
  /** Fits a grid to the text column. Otherwise it widens the page. */
  narrow?: boolean;
  /** For a list under a heading, further down the page: its titles are `h3`, and its covers load when they are near. */
  nested?: boolean;
}

const ON_FIRST_SCREEN = 2;

function Posts(props: PostListProps): React.ReactElement {
  const { posts, featureFirst = false, markPinned, style, section, narrow, nested } = props;
  if (props.bodies) return <FullPosts posts={posts} bodies={props.bodies} section={section} markPinned={markPinned} />;
  if (style === "compact") return <CompactList {...props} />;
  const width = style === "grid" ? (narrow ? "narrow" : "wide") : undefined;
  const grid = width && layOutGrid(posts, width, featureFirst);
  return (
    <div
      className={grid ? "md-blog-post-list md-blog-grid" : "md-blog-post-list"}
      data-width={width}
      data-spare={grid?.spare}
    >
      {posts.map((post, index) => (
        <PostCard
          key={post.path}
          post={post}
          featured={grid ? grid.cards[index]?.featured : featureFirst && index === 0}
          pinned={markPinned && post.pinned}
          eager={!nested && index < ON_FIRST_SCREEN}
          sizes={grid?.cards[index]?.sizes}
          showSection={post.section !== section}
          heading={nested ? "h3" : "h2"}
        />
      ))}
    </div>
  );
}

export default function PostList(props: PostListProps): React.ReactElement {
  return (
    <StyledPart>
      <Posts {...props} />
    </StyledPart>
  );
}
