/** What `--map` can name, with the field that Kentico has for it. */
export const KENTICO_FIELDS = {
  title: "BlogPostTitle",
  summary: "BlogPostSummary",
  body: "BlogPostBody",
  date: "BlogPostDate",
  teaserImage: "BlogPostTeaser",
  socialImage: "ShareImageUrl",
  slug: "NodeAlias",
  disqusId: "NodeGUID",
  categories: "Categories",
  tags: "DocumentTags",
  url: "NodeAliasPath",
  published: "Published",
  draft: "Draft",
  status: "Status",
  password: "Password",
};

export type FieldMap = typeof KENTICO_FIELDS;
