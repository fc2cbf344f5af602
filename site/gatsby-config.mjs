import { fileURLToPath } from "node:url";

// Absolute paths, because Gatsby runs either here or in the folder above.
const content = (name) => fileURLToPath(new URL(`../content/${name}`, import.meta.url));

/** @type {import("gatsby-theme-md-blog").ThemeOptions} */
const options = {
  contentPath: content("posts"),
  pagesPath: content("pages"),
  assetPath: content("assets"),
  // Authors who get a page. Remove this line and that file if you write alone.
  authorsPath: content("authors.yml"),
  // Try "clean", "magazine" or "terminal", and restart npm start.
  look: "paper",
  // Your colour, for links, the icon and the social cards.
  // accent: "#0b6e4f",
  // A picture before the title, or { light, dark } for one in each scheme. false removes the mark.
  // logo: content("assets/logo.svg"),
  // The links in the header. Without this, they are the sections, the archive, the tags and your pages.
  // navigation: [
  //   { label: "Browse", children: [{ label: "Archive", url: "/archive/" }, { label: "Tags", url: "/tags/" }] },
  //   { label: "About", url: "/about/" },
  // ],
  // A line of Markdown at the bottom of every page.
  // footer: "© Your Name. [About this blog](/about/)",
  postsPerPage: 5,
  // Shows content/posts/_index.md at the top of the home page.
  intros: true,
  // More streams of posts, each in the folder of its name. For none, remove this line and content/notes.
  sections: { notes: { list: "full", post: { readingTime: false, author: false, related: false } } },
  locale: "en",
  // For a blog in one language, remove this line and the files in content that end in .fr.md.
  languages: { fr: { title: "Marges", description: "Notes sur l’écriture pour le web, en simple Markdown." } },
  timeZone: "UTC",
  markdown: {
    // Curly quotes, dashes and ellipses from ", -- and ...
    smartPunctuation: true,
    // A .mdx post may hold React components. The build runs its code.
    mdx: true,
  },
  // HTML for the head of each page. docs/guides/services.md has recipes for a web font, analytics and Mastodon.
  // head: `<link rel="me" href="https://mastodon.social/@you">`,
  // A form to subscribe, on the home page and below posts.
  // newsletter: { action: "https://buttondown.com/api/emails/embed-subscribe/YOUR-NAME", hidden: { embed: 1 } },
  // Comments load when the reader asks: { giscus }, { disqus }, or any service's snippet.
  // comments: { html: `<script src="https://comments.example.com/embed.js"></script>` },
  // Readers download no React. Set it to true once a shadow of yours needs state or event handlers.
  hydrate: false,
  // The keys of front matter that your shadows read, such as "thanks" for post.frontmatter.thanks. No others are sent.
  publicKeys: [],
};

export default {
  siteMetadata: {
    title: "Margins",
    description: "Notes on writing for the web, in plain Markdown.",
    // Where the blog will be published. Feeds, the sitemap and shared links are made from it.
    siteUrl: "https://example.com",
    author: {
      name: "Your Name",
      bio: "A line or two about who you are and what you write about.",
      // url: "https://example.com/about/",
      // avatar: content("assets/me.jpg"),
    },
    social: [{ label: "GitHub", url: "https://github.com/" }],
    // A square SVG or PNG for the browser's tab. Without one, the title's first letter is drawn.
    // icon: content("assets/icon.svg"),
  },
  // For a blog in a subfolder, as on GitHub Pages: "/my-blog". It takes effect with `--prefix-paths`.
  pathPrefix: "",
  plugins: [{ resolve: "gatsby-theme-md-blog", options }],
};
