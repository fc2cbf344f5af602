import type { GraphQLResolveInfo } from "gatsby/graphql.js";
import type { EntryNode } from "../nodes/entry-nodes.js";

/** The theme's fragments that name `frontmatter`. */
const FRAGMENTS = ["MdBlogPostCard", "MdBlogPageFields"];

/** Gatsby gives none of these when it resolves a field for a filter or a sort. */
type Query = Partial<Pick<GraphQLResolveInfo, "fieldNodes" | "fragments" | "variableValues">>;

function onlyThemeAsks({ fieldNodes, fragments }: Query): boolean {
  const themes = FRAGMENTS.flatMap((name) => fragments?.[name]?.selectionSet.selections ?? []);
  return fieldNodes?.every((field) => themes.includes(field)) ?? false;
}

/**
 * `frontmatter`: the public keys for the theme's fragments, and every key for a query that names the field itself.
 * An alias or an argument in the fragments would be plainer, but GraphQL would then refuse a site's query that has
 * `frontmatter` beside one of them.
 */
export function resolveFrontMatter(
  { id, frontmatter, publicKeys, hasCode }: EntryNode & { id: string },
  _arguments: unknown,
  _context: unknown,
  query: Query,
): EntryNode["frontmatter"] {
  const isOwnPage = query.variableValues?.id === id;
  if (!publicKeys || !onlyThemeAsks(query) || (hasCode && isOwnPage)) return frontmatter;
  return Object.fromEntries(Object.entries(frontmatter).filter(([key]) => publicKeys.includes(key)));
}
