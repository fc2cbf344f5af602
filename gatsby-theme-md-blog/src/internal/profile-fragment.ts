import { graphql } from "gatsby";

// Apart from fragments.ts, of which a site may hold an older copy.
export const fragment = graphql`
  fragment MdBlogProfileFields on MdBlogProfile {
    key
    name
    bio
    bioLang
    url
    path
    pageUrl
    avatar {
      ...MdBlogImageFields
    }
    social {
      label
      url
      icon
    }
  }
`;
