/** A hook for what every page knows of the site, in the page's language: its title, author, navigation and paths. */
import * as React from "react";
import { graphql, useStaticQuery } from "gatsby";
import type { Site } from "gatsby-theme-md-blog";
import usePageLanguage from "./use-page-language";

export default function useSite(): Site {
  const own = usePageLanguage()?.site;
  const site = useStaticQuery<{ mdBlogSite: Site }>(graphql`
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
          children {
            label
            url
            icon
          }
        }
        logo {
          light {
            ...MdBlogImageFields
          }
          dark {
            ...MdBlogImageFields
          }
        }
        footer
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
        sharedStrings
        languages {
          lang
          label
          path
          isTranslation
        }
        comments
        newsletter
        sections {
          name
          title
          path
          order
          post
        }
        post
        hydrate
      }
    }
  `).mdBlogSite;
  return React.useMemo(() => ({ ...site, strings: site.sharedStrings, ...own }), [site, own]);
}
