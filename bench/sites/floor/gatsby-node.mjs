import fs from "node:fs";
import path from "node:path";

export function createPages({ actions }) {
  for (const slug of fs.readdirSync("content/posts")) {
    const [, title] = /^title: (.*)$/m.exec(fs.readFileSync(path.join("content/posts", slug, "index.md"), "utf8"));
    actions.createPage({ path: `/${slug}/`, component: path.resolve("src/title.jsx"), context: { title } });
  }
}
