import fs from "node:fs";
import path from "node:path";
import { parseAtomFeed, parseRssFeed } from "feedsmith";
import { expect, it } from "vitest";
import { PublicFolder } from "../../../gatsby-theme-md-blog/node/fs/public-folder.js";
import { writeOutputs } from "../../../gatsby-theme-md-blog/node/outputs/write-outputs.js";
import { filesBesidePages } from "../../../gatsby-theme-md-blog/node/references/beside-pages.js";
import { pageUrl } from "../../../gatsby-theme-md-blog/node/urls/paths.js";
import { tempBlog } from "../outputs/blog.js";
import { oldSite, post } from "./old-site.js";

/** Writes the outputs of a site, and gives a reader of them. */
async function published(...site: Parameters<typeof oldSite>) {
  const { settings, content, plan, index } = await oldSite(...site);
  const stage = tempBlog();
  await writeOutputs(
    { ...stage.context, settings, output: new PublicFolder(settings.root) },
    {
      entries: content.entries.map((entry) => ({
        ...stage.post(entry.slug),
        entry,
        url: pageUrl(entry.path, settings),
      })),
      pages: plan.pages.map((page) => ({ path: page.path, isOwn: true })),
      plan,
      keptFiles: filesBesidePages(settings, index, content),
    },
  );
  const file = (name: string) => path.join(settings.root, "public", name);
  const read = (name: string) => (fs.existsSync(file(name)) ? fs.readFileSync(file(name), "utf8") : "");
  return {
    read,
    target: (name: string) => /url=([^"]*)/.exec(read(`${name}/index.html`))?.[1],
    paths: plan.routes.map((route) => route.path),
  };
}

const TWO = {
  "2020-01-02-a.md": post("date: 2020-01-02\ntags: [Node.js]\ncategories: [Food, Tea]"),
  "2020-01-01-b.md": post("date: 2020-01-01"),
};

it("keeps Jekyll's feeds with their ids, and its pages and archives", async () => {
  const config = { permalink: "/:year/:title.html", paginate: 1, "jekyll-archives": { enabled: "all" } };
  const feeds = [{ path: "/rss.xml", format: "rss", id: "tag:old:url" }];
  const { read, target, paths } = await published({ name: "jekyll", config, feeds }, TWO, { postsPerPage: 1 });
  expect(parseAtomFeed(read("feed.xml")).entries?.[0]).toMatchObject({
    id: "https://example.com/2020/a",
    links: [{ href: "https://example.com/2020/a.html" }],
  });
  expect(parseRssFeed(read("rss.xml")).items?.[0]?.guid).toEqual({ value: "tag:old/2020/a.html", isPermaLink: false });
  expect(["page2", "tag/node-js", "2020/01"].map(target)).toEqual(["/page/2/", "/tags/node-js/", "/archive/"]);
  expect(paths).toEqual(expect.arrayContaining(["/feed.xml", "/page2/"]));
});

it("keeps Hugo's sections and terms, each with its feed", async () => {
  const files = { "posts/a.md": TWO["2020-01-02-a.md"], "notes/b.md": TWO["2020-01-01-b.md"] };
  const { read, target } = await published({ name: "hugo", config: {} }, files);
  const ids = (name: string) => parseRssFeed(read(name)).items?.map((item) => item.guid?.value);
  expect(ids("index.xml")).toEqual(["https://example.com/posts/a/", "https://example.com/notes/b/"]);
  expect(ids("tags/node.js/index.xml")).toEqual(["https://example.com/posts/a/"]);
  expect(["posts", "tags/node.js", "categories/tea"].map(target)).toEqual(["/", "/tags/node-js/", undefined]);
});

it("keeps Hugo's nested sections, and the feed of a taxonomy", async () => {
  const [a, b] = [TWO["2020-01-02-a.md"], TWO["2020-01-01-b.md"]];
  const files = { "notes/tea/_index.md": post("title: Tea"), "notes/tea/a.md": a, "notes/plain/b.md": b };
  const { read, target } = await published({ name: "hugo", config: {} }, files);
  expect(["notes", "notes/tea", "notes/plain"].map(target)).toEqual(["/", "/", undefined]);
  expect(parseRssFeed(read("notes/tea/index.xml")).items).toHaveLength(1);
  expect(parseRssFeed(read("tags/index.xml")).items?.[0]?.link).toBe("https://example.com/notes/tea/a/");
});

it("keeps Hexo's nested categories and archives", async () => {
  const { target } = await published({ name: "hexo", config: { per_page: 1 } }, TWO);
  const old = ["categories/Food/Tea", "archives/2020/01", "archives/page/2", "page/2"];
  expect(old.map(target)).toEqual(["/categories/tea/", "/archive/", "/archive/", "/"]);
});

it("publishes a post's files beside its page, and none of a draft's", async () => {
  const files = {
    "trip/index.md": post("date: 2020-01-01"),
    "trip/maps/a.txt": "map",
    "trip/later/index.md": post("draft: true"),
    "trip/later/b.txt": "private",
    "tea.md": post("date: 2020-01-01\npermalink: /t.html"),
    "tea/c.txt": "cup",
    "loose.txt": "nobody's",
  };
  const options = { linkedFiles: { keepLocation: true } };
  const { read } = await published(undefined, files, options);
  expect(["trip/maps/a.txt", "t/c.txt", "trip/later/b.txt", "loose.txt"].map(read)).toEqual(["map", "cup", "", ""]);
  const { resolve, entries } = await oldSite(undefined, files, options);
  expect(resolve("/t/c.txt", entries[0]!, "link")).toMatchObject({ type: "file" });
});
