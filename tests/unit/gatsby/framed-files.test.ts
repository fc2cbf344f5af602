import path from "node:path";
import { expect, test } from "vitest";
import { checkFramedFiles } from "../../../gatsby-theme-md-blog/node/gatsby/framed-files.js";
import { tempSite } from "../../support/folders.js";
import { runOn } from "../../support/pipeline.js";
import { storeWith } from "./store.js";

const post = (body: string) => `---\ndate: 2020-01-01\n---\n${body}`;
const files = {
  "content/posts/talk.pdf": "%PDF",
  "content/posts/frame.md": post('<iframe title="Talk" src="talk.pdf"></iframe>'),
  "content/posts/object.md": post('<object data="talk.pdf"></object>'),
  "content/posts/others.md": post('<iframe src="//a.example/"></iframe>\n\n[a](talk.pdf) `<embed src="/a.pdf">`'),
};
const adapter = { instance: { name: "gatsby-adapter-netlify" } };
const headers = [{ source: "/*", headers: [{ key: "X-Frame-Options", value: "SAMEORIGIN" }] }];

test.each([
  ["an adapter", { adapter }, ["frame.md", "object.md"]],
  ["no adapter", { adapter: {} }, []],
  ["a header of the site's own", { adapter, config: { headers } }, []],
])("with %s, a framed file gets a hint only if it would be refused", async (_, state, hinted) => {
  const { run, entries } = await runOn(tempSite(files, { socialCards: false }));
  await checkFramedFiles({ store: storeWith(state) }, { ...run, entries });
  const hints = run.problems.filter(({ kind }) => kind === "frame-denied");
  expect(hints.map(({ file }) => path.basename(file)).sort()).toEqual(hinted);
});
