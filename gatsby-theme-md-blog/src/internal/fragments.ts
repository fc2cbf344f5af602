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
  }

  fragment MdBlogPostCard on MdBlogPost {
    ...MdBlogPostLink
    date
    displayDate
    summary
    timeToRead
    pinned
    categoryLinks {
      name
      path
    }
    coverImage {
      ...MdBlogImageFields
    }
    frontmatter
  }

  fragment MdBlogPostFields on MdBlogPost {
    ...MdBlogPostCard
    url
    updated
    displayUpdated
    hasOwnSummary
    bodyHasCover
    html
    tableOfContents
    stylesheets
    authors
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
    tags
    categories
    tagLinks {
      name
      path
    }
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
