/** A hook for a section, by its key in the `sections` option: its title, path and order in the page's language. */
import type { Section, Site } from "gatsby-theme-md-blog";
import useSite from "./use-site";

export default function useSection(name: string | null | undefined): Section | undefined {
  // An older copy of `useSite` does not ask for the sections.
  const { sections }: Partial<Site> = useSite();
  return sections?.find((section) => section.name === name);
}
