/** Posts as rows, as a grid of cards, a line each, or whole. */
import * as React from "react";
import type { List } from "gatsby-theme-md-blog";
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

/** The widths of a cover in styles/grid.ts. */
const GRID_SIZES = {
  featured: "(max-width: 951px) calc(100vw - 40px), 652px",
  wide: "(max-width: 639px) calc(100vw - 40px), (max-width: 951px) calc(50vw - 32px), 347px",
  narrow: "(max-width: 479px) calc(100vw - 40px), (max-width: 711px) calc(50vw - 32px), 219px",
};

export default function PostList(props: PostListProps): React.ReactElement {
  const { posts, featureFirst = false, markPinned, style, section, narrow, nested } = props;
  if (props.bodies) return <FullPosts posts={posts} bodies={props.bodies} section={section} markPinned={markPinned} />;
  if (style === "compact") return <CompactList {...props} />;
  const width = style === "grid" ? (narrow ? "narrow" : "wide") : undefined;
  return (
    <div className={width ? "md-blog-post-list md-blog-grid" : "md-blog-post-list"} data-width={width}>
      {posts.map((post, index) => {
        // Without a cover, a card across the whole grid would be mostly empty.
        const featured = featureFirst && index === 0 && (!width || (!narrow && Boolean(post.coverImage)));
        return (
          <PostCard
            key={post.path}
            post={post}
            featured={featured}
            pinned={markPinned && post.pinned}
            eager={!nested && index < ON_FIRST_SCREEN}
            sizes={width && GRID_SIZES[featured ? "featured" : width]}
            showSection={post.section !== section}
            heading={nested ? "h3" : "h2"}
          />
        );
      })}
    </div>
  );
}
