import fs from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { writeSearchIndex } from "../../gatsby-theme-md-blog/dist/outputs/search-index.js";
import { browseSite } from "../support/browser.js";
import { blogOf, tempBlog } from "../unit/outputs/blog.js";

const script = fs.readFileSync(new URL("../../gatsby-theme-md-blog/dist/browser/search.js", import.meta.url), "utf8");
const settings = {
  index: "/search-index/",
  inAddress: true,
  results: "{count}",
  digits: "",
  nothing: "0",
  failed: "!",
};
const { context, post, root } = tempBlog({
  files: {
    "public/search.js": script,
    "public/index.html": `<html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
      <md-blog-search data-settings='${JSON.stringify(settings)}'>
        <input><p role="status"></p><ol></ol><button data-more></button>
      </md-blog-search><script type="module" src="/search.js"></script>`,
  },
});
let site;

beforeAll(async () => {
  await writeSearchIndex(
    context,
    blogOf(context, [
      post("one", {
        title: "Herons",
        tags: ["Wetlands", "Birds"],
        html: "<p>A crane was running, as we go by the café. I don’t use Node.js or <code>readFileSync</code>.</p>",
      }),
      post("two", { title: "余白の話", html: "<p>東京で図書館を探します。 Plants die. 도서관에서 Straße</p>" }),
    ]),
  );
  site = await browseSite(root);
});
afterAll(() => site.close());

async function countOf(query) {
  const { page } = await site.open(`/?q=${encodeURIComponent(query)}`);
  const count = await page.textContent("[role=status]:not(:empty)");
  await page.close();
  return count;
}

test.each(["axolotl", "wetsuit", "gopher", "crane iguana", "Ångström"])(
  "%s finds nothing, though a post has a word that starts it",
  async (query) => expect(await countOf(query)).toBe("0"),
);

test.each([
  ["the start of a word", ["a", "cr", "cran", "runni"]],
  ["another form", ["runs", "cranes", "going", "using", "dying"]],
  ["a word with other accents or case", ["CAFE", "crâne", "straße"]],
  ["a word with signs in it", ["don't", "node.js", "readFileSync", "café!"]],
  ["a title or a tag", ["heron", "wetl", "wetlands crane", "birding"]],
  ["a phrase", ['"crane was running"', "running crane"]],
  ["other scripts", ["図書館", "余白", "도서관"]],
])("%s finds its post", async (_, queries) => {
  for (const query of queries) expect([query, await countOf(query)]).toEqual([query, "1"]);
});
