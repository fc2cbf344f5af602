/** What the theme takes from `siteMetadata`. Sites shape it freely, so what does not fit is passed over. */
export interface SiteMetadata {
  title: string;
  description: string;
  author?: { name: string; bio?: string; url?: string; avatar?: string };
  social: { label: string; url: string }[];
}

const asText = (value: unknown): string | undefined =>
  typeof value === "string" && value.trim() ? value.trim() : undefined;

const asObject = (value: unknown): Record<string, unknown> =>
  value && typeof value === "object" ? (value as Record<string, unknown>) : {};

function readAuthor(value: unknown): SiteMetadata["author"] {
  const author = asObject(value);
  const name = asText(value) ?? asText(author.name);
  if (!name) return undefined;
  return { name, bio: asText(author.bio ?? author.summary), url: asText(author.url), avatar: asText(author.avatar) };
}

/** A list of `{ label, url }`, or an object of labels and URLs. */
export function readSocial(value: unknown): SiteMetadata["social"] {
  return Object.entries(asObject(value)).flatMap(([key, item]) => {
    const link = asObject(item);
    const url = asText(item) ?? asText(link.url);
    if (!url || !/^(https?:\/\/|mailto:)/i.test(url) || !URL.canParse(url)) return [];
    const fallback = Array.isArray(value) ? new URL(url).hostname || url : key;
    return [{ label: asText(link.label ?? link.name) ?? fallback, url }];
  });
}

export function readSiteMetadata(metadata: Record<string, unknown>): SiteMetadata {
  return {
    title: asText(metadata.title) ?? "Blog",
    description: asText(metadata.description) ?? "",
    author: readAuthor(metadata.author),
    social: readSocial(metadata.social),
  };
}
