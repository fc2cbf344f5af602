import rss from "@astrojs/rss";
import { newestFirst } from "../posts.mjs";

export async function GET({ site }) {
  const items = (await newestFirst()).slice(0, 20).map(({ id, data, rendered }) => ({
    title: data.title,
    pubDate: data.date,
    link: `/${id}/`,
    content: rendered.html,
  }));
  return rss({ title: "Benchmark", description: "A generated blog.", site, items });
}
