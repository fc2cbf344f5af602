const entryFields = `
  title: String!
  hasOwnTitle: Boolean!
  path: String!
  url: String!
  status: String!
  lang: String!
  date: Date @dateformat
  day: String
  displayDate: String
  updated: Date @dateformat
  displayUpdated: String
  summary: String!
  hasOwnSummary: Boolean!
  excerpt(pruneLength: Int = 140, format: MarkdownExcerptFormats = PLAIN, truncate: Boolean = false): String!
  html: String!
  tableOfContents: JSON!
  timeToRead: Int!
  stylesheets: [String!]!
  authors: [String!]!
  authorProfiles: [MdBlogProfile!]!
  translations: [MdBlogTranslation!]!
  canonical: String
  editUrl: String
  tags: [String!]!
  categories: [String!]!
  tagLinks: [MdBlogLink!]!
  categoryLinks: [MdBlogLink!]!
  cover: File
  coverImage: MdBlogImage
  coverCaption: String
  bodyHasCover: Boolean!
  socialImage: File
  shareImage: MdBlogImage
  disqusId: String
  frontmatter: JSON!
`;

/** Explicit, so that every query works with no content at all. results.ts documents the fields. */
export const typeDefs = `
  type MdBlogPage implements Node @dontInfer @childOf(types: ["MarkdownRemark"]) {
    ${entryFields}
  }

  type MdBlogPost implements Node @dontInfer @childOf(types: ["MarkdownRemark"]) {
    ${entryFields}
    section: String
    externalUrl: String
    pinned: Boolean!
    shareLinks: [MdBlogShareLink!]!
    previous: MdBlogPost @link
    next: MdBlogPost @link
    related: [MdBlogPost!]! @link
    backlinks: [MdBlogPost!]! @link
    series: MdBlogTerm @link
  }

  type MdBlogTerm implements Node @dontInfer {
    kind: String!
    name: String!
    path: String!
    lang: String!
    rank: Int!
    count: Int!
    posts: [MdBlogPost!]! @link
  }

  type MdBlogList implements Node @dontInfer {
    kind: String!
    name: String
    section: String
    description: String
    style: String!
    intro: MdBlogPage @link
    latest: [MdBlogLatest!]!
    bodies: [MdBlogListedBody!]
    path: String!
    url: String!
    lang: String!
    edition: String
    author: MdBlogProfile
    feedUrl: String
    page: Int!
    pageCount: Int!
    postCount: Int!
    previousPath: String
    nextPath: String
    pageLinks: [MdBlogLink!]!
    posts: [MdBlogPost!]! @link
  }

  type MdBlogSite implements Node @dontInfer {
    title: String!
    description: String!
    url: String!
    locale: String!
    author: MdBlogAuthor
    social: [MdBlogNavigationLink!]!
    navigation: [MdBlogNavigationLink!]!
    logo: MdBlogLogo
    footer: String
    paths: MdBlogPaths!
    headLinks: [MdBlogHeadLink!]!
    shareImage: MdBlogImage
    searchIndex: String
    strings: JSON!
    sharedStrings: JSON!
    languages: [MdBlogLanguageLink!]!
    comments: JSON
    newsletter: JSON
    sections: [MdBlogSection!]!
    post: JSON!
    hydrate: Boolean!
  }

  type MdBlogLatest {
    section: String!
    style: String!
    posts: [MdBlogPost!]! @link
  }

  type MdBlogListedBody {
    html: String!
    stylesheets: [String!]!
    coverCaption: String
    bodyHasCover: Boolean!
  }

  type MdBlogSection {
    name: String!
    title: String!
    path: String!
    order: String!
    post: JSON!
  }

  type MdBlogLink {
    name: String!
    path: String!
  }

  type MdBlogImageSource {
    type: String!
    srcSet: String!
  }

  type MdBlogImage {
    src: String!
    srcSet: String
    sources: [MdBlogImageSource!]!
    width: Int
    height: Int
    alt: String!
  }

  type MdBlogNavigationLink {
    label: String!
    url: String!
    icon: String
    lang: String
    children: [MdBlogNavigationLink!]
  }

  type MdBlogLogo {
    light: MdBlogImage
    dark: MdBlogImage
  }

  type MdBlogAuthor {
    name: String!
    bio: String
    url: String
    avatar: MdBlogImage
  }

  type MdBlogProfile {
    key: String!
    name: String!
    bio: String
    bioLang: String!
    url: String
    avatar: MdBlogImage
    social: [MdBlogNavigationLink!]!
    path: String!
    pageUrl: String!
  }

  type MdBlogTranslation {
    lang: String!
    title: String!
    path: String!
    url: String!
  }

  type MdBlogLanguageLink {
    lang: String!
    label: String!
    path: String!
    isTranslation: Boolean!
  }

  type MdBlogShareLink {
    service: String!
    label: String!
    url: String!
  }

  type MdBlogHeadLink {
    rel: String!
    href: String!
    type: String
    title: String
    sizes: String
  }

  type MdBlogPaths {
    home: String!
    archive: String!
    tags: String!
    categories: String!
    search: String
    rss: String
  }
`;

/** `isMdBlog` lets a site keep the theme's files out of its own queries. */
export const markdownRemarkTypeDefs = `
  type MarkdownRemark implements Node @infer {
    isMdBlog: Boolean!
  }
`;
