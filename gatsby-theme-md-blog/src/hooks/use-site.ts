/** A hook for what every page knows of the site: its title, author, navigation and paths. */
import { graphql, useStaticQuery } from "gatsby";
import type { Site } from "gatsby-theme-md-blog";

export default function useSite(): Site {
  return useStaticQuery<{ mdBlogSite: Site }>(graphql`
    query {
      mdBlogSite {
        title
        description
        url
        locale
        author {
          name
          bio
          url
          avatar {
            ...MdBlogImageFields
          }
        }
        social {
          label
          url
          icon
        }
        navigation {
          label
          url
          icon
        }
        paths {
          home
          archive
          tags
          categories
          search
          rss
        }
        headLinks {
          rel
          href
          type
          title
          sizes
        }
        shareImage {
          ...MdBlogImageFields
        }
        searchIndex
        strings
        comments
        hydrate
      }
    }
  `).mdBlogSite;
}
