import type { Section, Site } from "gatsby-theme-md-blog";
import useSection from "../hooks/use-section";
import useSite from "../hooks/use-site";

/** The section that a post is in, and the parts that it shows. A part is shown unless it is `false`. */
export function usePostSection(post: { section?: string | null }): { section?: Section; parts: Partial<Site["post"]> } {
  const section = useSection(post.section);
  // An older copy of `useSite` does not ask for the parts.
  const site: Partial<Site> = useSite();
  return { section, parts: section?.post ?? site.post ?? {} };
}
