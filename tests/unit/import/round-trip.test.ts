import fs from "node:fs";
import path from "node:path";
import { escapeUTF8 as escape } from "entities";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readContent } from "../../../gatsby-theme-md-blog/node/content/read-content.js";
import { KENTICO_FIELDS } from "../../../gatsby-theme-md-blog/node/import/fields.js";
import { importPosts } from "../../../gatsby-theme-md-blog/node/import/import-posts.js";
import { readExport } from "../../../gatsby-theme-md-blog/node/import/read-export.js";
import { listFiles, tempSite } from "../../support/folders.js";
import { item, wxr } from "./exports.js";

const TRAPS = [
  "No",
  "1984",
  "null",
  "---",
  ": ",
  " #",
  '"',
  "'",
  ",",
  "&amp;",
  "]]>",
  "<script>",
  "../",
  "\\",
  "{% x %}",
  "é",
  "日本",
  "🚋",
];
const piece = fc.oneof(fc.constantFrom(...TRAPS), fc.string({ maxLength: 5 }));
const text = fc
  .array(piece, { minLength: 1, maxLength: 5 })
  .map((pieces) => pieces.join("").replace(/\s+/g, " ").trim())
  .filter(Boolean);
const names = fc.uniqueArray(text, { maxLength: 3, selector: (name) => name.toLowerCase() });
const post = fc.record({
  title: text,
  summary: text,
  alias: text,
  guid: fc.uuid(),
  tags: names,
  categories: names,
  draft: fc.boolean(),
  date: fc
    .date({ min: new Date("1990-01-01"), max: new Date("2020-01-01"), noInvalidDate: true })
    .map((date) => date.toISOString().slice(0, 19)),
});

const writers = {
  Kentico: ({ title, summary, alias, guid, tags, categories, draft, date }) =>
    JSON.stringify([
      {
        BlogPostTitle: escape(title),
        BlogPostSummary: `<p>${escape(summary)}</p>`,
        BlogPostBody: `<p>${escape(summary)}</p>`,
        BlogPostDate: date,
        NodeAlias: alias,
        NodeGUID: guid,
        Published: !draft,
        Categories: categories.map(escape),
        DocumentTags: tags.map((tag) => `"${escape(tag)}"`).join(", "),
      },
    ]),
  WordPress({ title, summary, alias, guid, tags, categories, draft, date }) {
    const terms = (domain, list) =>
      list.map((name) => `<category domain="${domain}"><![CDATA[${escape(name)}]]></category>`).join("");
    const fields = {
      title: escape(title),
      guid,
      "excerpt:encoded": escape(summary),
      "content:encoded": escape(summary),
      "wp:post_name": encodeURIComponent(alias),
      "wp:post_date": date.replace("T", " "),
      "wp:status": draft ? "draft" : "publish",
    };
    return wxr([item(fields, terms("post_tag", tags) + terms("category", categories))]);
  },
};

test.each(Object.entries(writers))("a record from %s reads back with the same fields", async (_, write) => {
  const property = fc.asyncProperty(post, async (record) => {
    const settings = tempSite({ export: write(record) });
    const { posts, format } = readExport(path.join(settings.root, "export"), KENTICO_FIELDS, new Date());
    const outcomes = [
      ...importPosts(posts, { format, rules: { rewrites: [], media: new Map() } }, { out: settings.contentPath }),
    ];
    expect(outcomes).toMatchObject([{ state: "written" }]);
    expect(listFiles(settings.root)).toEqual([`content/posts/${fs.readdirSync(settings.contentPath)}`, "export"]);

    const { title, summary, guid, tags, categories, draft, date } = record;
    expect(await readContent(settings, { now: new Date(), showUnpublished: true })).toMatchObject({
      problems: [],
      entries: [
        {
          title,
          summary,
          tags,
          categories,
          disqusId: guid,
          status: draft ? "draft" : "public",
          date: { instant: `${date}.000Z`, day: date.slice(0, 10) },
        },
      ],
    });
  });
  await fc.assert(property, { seed: 5, numRuns: 200 });
});
