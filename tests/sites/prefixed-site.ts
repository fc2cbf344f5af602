import fs from "node:fs";
import path from "node:path";
import { repository } from "../support/folders.js";
import { build, createSite } from "../support/gatsby.js";
import { picture } from "../support/markdown.js";
import { COMMENTS_HTML } from "./service-checks.js";

export const PREFIX = "/prefix";
export const HOSTILE = `<script>alert("1")</script> <img src=x onerror=alert(2)> ]]> ]]> 'q' & </script>`;

// Windows allows few of these characters in a name.
const HOSTILE_NAME = process.platform === "win32" ? "it's & #1 100%" : `<img onerror="alert(3)"> it's & #1 100%?`;

function hostilePost() {
  const fields = { title: HOSTILE, summary: HOSTILE, author: HOSTILE, series: HOSTILE, date: "2020-07-01" };
  const lists = { tags: [HOSTILE], categories: [HOSTILE], aliases: ["/old-hostile/"] };
  const asText = HOSTILE.replace(/[<>"&[\]]/g, "\\$&");
  return [
    `---\n${JSON.stringify({ ...fields, ...lists })}\n---`,
    `![${asText}](${encodeURIComponent(HOSTILE_NAME)}.png "${asText}")`,
    `## ${asText}`,
    `\`\`\`html\nwalrus ${HOSTILE}\n\`\`\``,
  ].join("\n\n");
}

/** Builds the blog under `basePath` and `pathPrefix`, with odd names, hostile text and posts that must not show. */
export async function buildPrefixedSite(trailingSlash: string) {
  const root = createSite(`prefixed-${trailingSlash}`, {
    [`content/posts/${HOSTILE_NAME}.md`]: hostilePost(),
    [`content/posts/${HOSTILE_NAME}.png`]: await picture(60, 40),
    "content/posts/trip/cover.png": await picture(900, 500),
    "content/posts/trip/my photo, é.png": await picture(800, 400),
    "content/posts/trip/map #1.txt": "A map.",
    "content/posts/draft/zanzibar.png": await picture(333, 111),
    "content/posts/future/zanzibar.png": await picture(444, 111),
  });
  fs.cpSync(path.join(repository, "tests/fixtures/prefixed"), root, { recursive: true });
  const log = await build(root, { args: ["--prefix-paths"], env: { TRAILING_SLASH: trailingSlash, COMMENTS_HTML } });
  return { root, log };
}
