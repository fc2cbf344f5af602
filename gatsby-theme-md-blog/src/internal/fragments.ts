import { graphql } from "gatsby";

// Gatsby finds fragments by reading files, not by imports. Here, no eject can make a second copy of one.
export const fragments = graphql`
  fragment MdBlogImageFields on MdBlogImage {
    src
    srcSet
    sources {
      type
      srcSet
    }
    width
    height
    alt
  }

  fragment MdBlogPostLink on MdBlogPost {
    title
    path
    lang
    status
    day
    hasOwnTitle
    section
    externalUrl
  }

  fragment MdBlogPostCard on MdBlogPost {
    ...MdBlogPostLink
    date
    displayDate
    summary
    timeToRead
    pinned
    authors
    tags
    tagLinks {
      name
      path
    }
    categoryLinks {
      name
      path
    }
    coverImage {
      ...MdBlogImageFields
    }
    frontmatter
  }

  fragment MdBlogBodyFields on MdBlogListedBody {
    html
    stylesheets
    coverCaption
    bodyHasCover
  }

  fragment MdBlogPostFields on MdBlogPost {
    ...MdBlogPostCard
    url
    updated
    displayUpdated
    hasOwnSummary
    coverCaption
    bodyHasCover
    html
    tableOfContents
    stylesheets
    authorProfiles {
      ...MdBlogProfileFields
    }
    canonical
    editUrl
    shareLinks {
      service
      label
      url
    }
    categories
    shareImage {
      ...MdBlogImageFields
    }
    disqusId
    previous {
      ...MdBlogPostLink
    }
    next {
      ...MdBlogPostLink
    }
    backlinks {
      ...MdBlogPostLink
    }
    related {
      ...MdBlogPostLink
    }
    series {
      name
      path
      posts {
        ...MdBlogPostLink
      }
    }
  }

  fragment MdBlogPageFields on MdBlogPage {
    title
    path
    url
    canonical
    editUrl
    lang
    status
    summary
    hasOwnSummary
    coverCaption
    bodyHasCover
    html
    tableOfContents
    stylesheets
    coverImage {
      ...MdBlogImageFields
    }
    shareImage {
      ...MdBlogImageFields
    }
    frontmatter
  }
`;
