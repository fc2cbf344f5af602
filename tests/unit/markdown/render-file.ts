import fs from "node:fs";
import path from "node:path";
import { readContent } from "../../../gatsby-theme-md-blog/node/content/read-content.js";
import type { markdownSite } from "../../support/markdown.js";

/** Renders a body as it is read from a post's file, where template tags are translated and raw HTML is mended. */
export async function renderFile({ settings, render }: Awaited<ReturnType<typeof markdownSite>>, body: string) {
  const file = path.join(settings.contentPath, "post", "index.md");
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, `---\ntitle: Post\ndate: 2020-01-01\n---\n${body}`);
  const { entries, problems } = await readContent(settings, { now: new Date(), showUnpublished: false });
  if (!entries[0]) throw new Error(`${JSON.stringify(body)} is not read: ${JSON.stringify(problems)}`);
  return render(entries[0].body);
}
