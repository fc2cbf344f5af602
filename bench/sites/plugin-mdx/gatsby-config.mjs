// The baseline on gatsby-plugin-mdx, less its feed: that plugin has no HTML to put in one.
export default {
  siteMetadata: { title: "Benchmark", description: "A generated blog.", siteUrl: "https://blog.example" },
  plugins: [
    { resolve: "gatsby-source-filesystem", options: { name: "posts", path: "content/posts" } },
    {
      resolve: "gatsby-plugin-mdx",
      options: {
        gatsbyRemarkPlugins: [{ resolve: "gatsby-remark-images", options: { maxWidth: 720 } }, "gatsby-remark-prismjs"],
      },
    },
    "gatsby-plugin-image",
    "gatsby-plugin-sharp",
    "gatsby-transformer-sharp",
  ],
};
