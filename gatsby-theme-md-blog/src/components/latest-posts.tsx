/** The first few posts of one section, on the home page. */
import * as React from "react";
import useSection from "../hooks/use-section";
import useStrings from "../hooks/use-strings";
import type { LatestData } from "../types";
import Icon from "./icon";
import Link from "./link";
import PostList from "./post-list";

export interface LatestPostsProps {
  /** The section, its kind of list and its posts. */
  latest: LatestData;
  /** Whether the home list is a grid, which widens the page. */
  wide?: boolean;
}

export default function LatestPosts({ latest, wide }: LatestPostsProps): React.ReactElement | null {
  const { text } = useStrings();
  const section = useSection(latest.section);
  if (!section) return null;
  // Whole posts would bury the other sections, and rows are too long for a wide page.
  const cards = wide || latest.style === "grid" ? "grid" : "list";
  return (
    <section className="md-blog-latest h-feed" data-section={section.name}>
      <header className="md-blog-latest-header">
        <h2 className="p-name" dir="auto">
          {section.title}
        </h2>
        <Link path={section.path} aria-label={`${text("allPosts")}: ${section.title}`}>
          {text("allPosts")}
          <Icon name="forward" />
        </Link>
      </header>
      <PostList
        posts={latest.posts}
        style={latest.style === "compact" ? "compact" : cards}
        section={section.name}
        narrow={!wide}
        byYear={false}
        markPinned
        nested
      />
    </section>
  );
}
