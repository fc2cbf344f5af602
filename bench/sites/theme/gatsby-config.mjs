import { stopTimer } from "./plugins/render-timer/index.mjs";

const options = {};
if (process.env.BENCH_HYDRATE === "false") options.hydrate = false;
if (process.env.BENCH_MDX) options.markdown = { mdx: true };
if (process.env.BENCH_LEAN)
  Object.assign(options, { search: false, socialCards: false, images: { formats: ["auto"] } });
if (process.env.BENCH_RENDER_TIME_FILE) options.markdown = { plugins: ["render-timer"], rehypePlugins: [stopTimer] };

export default {
  siteMetadata: { title: "Benchmark", description: "A generated blog.", siteUrl: "https://blog.example" },
  plugins: [{ resolve: "gatsby-theme-md-blog", options }],
};
