import fs from "node:fs";
import { fromHtml } from "hast-util-from-html";
import { select, selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";
import { expect, it } from "vitest";
import { writeRedirects } from "../../../gatsby-theme-md-blog/node/outputs/redirects.js";
import { blogOf, HOSTILE, tempBlog } from "./blog.js";

it("writes a page where a static host looks for each old URL", async () => {
  const { context, post, written } = tempBlog();
  const entries = [
    post("new", { aliases: ["/old/", "/bare", "/2019/old.html", "/old.php", "/日本 語/"] }),
    post("draft", { status: "draft", aliases: ["/old-draft/"] }),
  ];
  await writeRedirects(context, blogOf(context, entries));
  expect(written()).toEqual([
    "2019/old.html",
    "bare/index.html",
    "old.php/index.html",
    "old/index.html",
    "日本 語/index.html",
  ]);
});

it("points at the post with its prefix, and keeps its title and path as text", async () => {
  const { context, post, read } = tempBlog({ config: { pathPrefix: "/p" } });
  await writeRedirects(context, blogOf(context, [post('"></script>', { title: HOSTILE, aliases: ["/old/"] })]));
  const page = fromHtml(read("/old/index.html"));
  const href = "/p/%22%3E%3C/script%3E/";
  expect(select("meta[http-equiv]", page)!.properties.content).toBe(`0; url=${href}`);
  expect(select("link[rel=canonical]", page)!.properties.href).toBe(`https://example.com${href}`);
  expect(selectAll("title, a", page).map((element) => toString(element))).toEqual([HOSTILE, HOSTILE]);
  expect(selectAll("script", page)).toHaveLength(1);
});

it("does not offer an unlisted post to search engines", async () => {
  const { context, post, read } = tempBlog();
  await writeRedirects(context, blogOf(context, [post("a", { status: "unlisted", aliases: ["/old/"] })]));
  expect(read("/old/index.html")).toContain('<meta name="robots" content="noindex">');
  expect(read("/old/index.html")).not.toContain("canonical");
});

it("leaves the site's pages and files alone, says why, and goes on", async () => {
  const { context, post, read, problems } = tempBlog({ files: { "static/cv.html": "", "public/rss.xml": "feed" } });
  const moved = post("a", { aliases: ["/prices", "/cv.html", "/rss.xml", "/free/"] });
  await writeRedirects(context, blogOf(context, [moved], ["/prices/"]));
  expect(problems.map(({ file, message }) => [file, message])).toEqual([
    [moved.entry.file, "no redirect from /prices: the site has a page there"],
    [moved.entry.file, "no redirect from /cv.html: static/cv.html is there"],
    [moved.entry.file, "no redirect from /rss.xml: another file is in its way"],
  ]);
  expect(read("/rss.xml")).toBe("feed");
  expect(read("/free/index.html")).toContain("url=/a/");
});

it("leaves nothing for the next build to trip on, when an old URL cannot be a file", async () => {
  const { context, nextRun, post, problems, written } = tempBlog({ files: { "public/rss.xml": "feed" } });
  await writeRedirects(
    context,
    blogOf(context, [post("a", { aliases: ["/rss.xml", `/${"long".repeat(99)}.html`, "/free/"] })]),
  );
  expect(problems).toHaveLength(2);
  nextRun().output.sweep();
  expect(written()).toEqual(["rss.xml"]);
});

it("does not overwrite the post on a disk that ignores case", async () => {
  const { context, post, read } = tempBlog({ files: { "public/my-post/index.html": "the post" } });
  // A link gives the two names one folder on the disks that do not.
  const { output } = context;
  if (!output.exists("/My-Post")) fs.symlinkSync(output.fileOf("/my-post"), output.fileOf("/My-Post"));
  await writeRedirects(context, blogOf(context, [post("my-post", { aliases: ["/My-Post/"] })]));
  expect(read("/my-post/index.html")).toBe("the post");
});
