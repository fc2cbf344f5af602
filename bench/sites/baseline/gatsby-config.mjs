const siteUrl = "https://blog.example";

const feed = {
  title: "Benchmark",
  output: "/rss.xml",
  query: `{
    posts: allMarkdownRemark(sort: { frontmatter: { date: DESC } }) {
      nodes { excerpt html fields { path } frontmatter { title date } }
    }
  }`,
  serialize: ({ query }) =>
    query.posts.nodes.map(({ excerpt, html, fields, frontmatter }) => ({
      ...frontmatter,
      description: excerpt,
      url: siteUrl + fields.path,
      custom_elements: [{ "content:encoded": html }],
    })),
};

export default {
  siteMetadata: { title: "Benchmark", description: "A generated blog.", siteUrl },
  plugins: [
    { resolve: "gatsby-source-filesystem", options: { name: "posts", path: "content/posts" } },
    {
      resolve: "gatsby-transformer-remark",
      options: {
        plugins: [
          // The theme's column width, so that both make images of one size.
          { resolve: "gatsby-remark-images", options: { maxWidth: 720 } },
          "gatsby-remark-responsive-iframe",
          "gatsby-remark-prismjs",
        ],
      },
    },
    "gatsby-plugin-image",
    "gatsby-plugin-sharp",
    "gatsby-transformer-sharp",
    { resolve: "gatsby-plugin-feed", options: { feeds: [feed] } },
  ],
};
