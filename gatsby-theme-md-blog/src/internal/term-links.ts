import type { Link, Status } from "gatsby-theme-md-blog";

/** A post's tags or categories. One that only unlisted posts have has no page, and so no `path`. */
export function termsToShow(status: Status, names: string[], links: Link[]): { name: string; path?: string }[] {
  if (status !== "unlisted" || names.length === links.length) return links;
  const linked = new Set(links.map(({ name }) => name.toLowerCase()));
  return [...links, ...names.filter((name) => !linked.has(name.toLowerCase())).map((name) => ({ name }))];
}
