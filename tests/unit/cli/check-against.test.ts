import { expect, test } from "vitest";
import { tempFolder, writeFiles } from "../../support/folders.js";
import { mdBlog, siteWith } from "./md-blog.js";

const post = (head = "", body = "Text.") => `---\ndate: 2020-03-02\n${head}\n---\n${body}\n`;
const site = (files) =>
  tempFolder({
    ...siteWith({ linkedFiles: { keepLocation: true } }),
    "content/posts/green-tea/index.md": post(
      "aliases: [/tea.php]\ntags: [Hot drinks]",
      "Boil water.\n\nWait *three* minutes.",
    ),
    "content/posts/green-tea/map.pdf": "",
    "content/posts/café.md": post(),
    "content/posts/soon.md": post("draft: true"),
    "static/cv.pdf": "",
    "static/_redirects": "/shop/* https://example.org/:splat 301\n/* /404.html 404",
    ...files,
  });

async function against(cwd: string, source: string) {
  const { code, stdout } = await mdBlog(cwd, "check", "--json", "--against", source);
  // mdBlog turns each backslash into a slash, those before a quote in JSON too.
  return { code, ...JSON.parse(stdout.replace(/\[\/"(.*?)\/"\]/g, '[\\"$1\\"]')).against };
}

test("pages, files, feeds and redirects are no loss", async () => {
  const urls = [
    "/",
    "https://a.example/green-tea",
    "/caf%C3%A9/index.html",
    "/tea.php",
    "/cv.pdf",
    "/green-tea/map.pdf",
    "/rss.xml",
    "/shop/a",
  ];
  const cwd = site({ "urls.txt": `\uFEFF# Old\r\n${urls.join("\r\n")}\r\n` });
  expect(await against(cwd, "urls.txt")).toMatchObject({ code: 0, urls: urls.length, lost: [] });
});

test("each lost URL has the likeliest new one, and a fix that mends it", async () => {
  const urls = ["/2020/Caf%C3%A9.html", "/tag/hot_drinks/", "/soon/", "/a.zip", "/?p=1&amp;a", "/zzz/"];
  const cwd = site({
    "old/sitemap.xml": "<sitemapindex><sitemap><loc>https://a.example/en/sitemap.xml</loc></sitemap></sitemapindex>",
    "old/en/sitemap.xml": `<urlset>${urls.map((url) => `<url><loc>https://a.example${url}</loc></url>`).join("")}</urlset>`,
  });
  const { code, lost } = await against(cwd, "old/sitemap.xml");
  expect(code).toBe(1);
  expect(lost).toMatchObject([
    { url: "/2020/Café.html", likeliest: "/café/", file: "content/posts/café.md" },
    { likeliest: "/tags/hot-drinks/" },
    { fix: expect.stringContaining("draft") },
    { fix: "Copy the file to static/a.zip." },
    { url: "/?p=1&a" },
    { fix: expect.stringContaining("No page is like it") },
  ]);
  const [alias, rule] = lost.map(({ fix }) => fix.slice(fix.indexOf(": ") + 2));
  writeFiles(cwd, { "content/posts/café.md": post(alias), "static/_redirects": rule });
  expect((await against(cwd, "old/sitemap.xml")).lost).toEqual(lost.slice(2));
});

test("in a vault, whose aliases are no URLs, the fix is a redirect_from", async () => {
  const cwd = site({ ...siteWith({ dialect: "obsidian" }), "urls.txt": "/old/green-tea/" });
  expect((await against(cwd, "urls.txt")).lost).toMatchObject([
    { fix: expect.stringContaining('redirect_from: ["/old/green-tea/"]') },
  ]);
});

test("URLs are taken below the path prefix", async () => {
  const cwd = site({
    "gatsby-config.mjs": `export default { pathPrefix: "blog/", plugins: ["gatsby-theme-md-blog"] };`,
    "urls.txt": "https://a.example/blog\nhttps://a.example/blog/green-tea/\nhttps://a.example/green-tea/",
  });
  expect((await against(cwd, "urls.txt")).lost).toEqual([
    { url: "/green-tea/", fix: expect.stringContaining("pathPrefix") },
  ]);
});

test("a folder also shows where a text differs", async () => {
  const cwd = site({
    "old/green-tea/index.html":
      "<nav>Home</nav><article><p>Boil water.</p><p>Wait <em>four</em> minutes.</p></article>",
    "old/café/index.html": "<nav>Home</nav><article><p>Text.</p></article>",
    "old/main.css": "",
  });
  expect(await against(cwd, "old")).toMatchObject({
    code: 0,
    design: ["/main.css"],
    compared: 2,
    changed: [{ file: "content/posts/green-tea/index.md", line: 8, old: expect.stringContaining("four") }],
  });
  expect(await mdBlog(cwd, "check", "--strict", "--against", "old")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("index.md:8  the text differs"),
  });
});

test("a difference is at its line, though words of the code above it come again below", async () => {
  const cwd = site({
    "content/posts/café.md": post("", "`<b>`\n\nSo we wait for three minutes.\n\nPlan b\n\nSo we wait for it."),
    "old/café/index.html":
      "<main><p><code>&lt;b></code></p><p>So we wait for four minutes.</p><p>Plan b</p><p>So we wait for it.</p></main>",
  });
  expect((await against(cwd, "old")).changed).toMatchObject([{ line: 7 }]);
});

test("the title above an old post is no difference, however it is wrapped", async () => {
  const cwd = site({ "old/café/index.html": "<main><header><h1>Café</h1></header><p>Text.</p></main>" });
  expect(await against(cwd, "old")).toMatchObject({ compared: 1, changed: [] });
});

test("a secret that the old site published is named, and never to be copied", async () => {
  const cwd = site({
    "old/deploy_key": "-----BEGIN OPENSSH PRIVATE KEY-----",
    "old/s3_website.yml": "",
    "old/secrets/index.html": "<p>A post</p>",
  });
  const found = await against(cwd, "old");
  expect(found.private.sort()).toEqual(["/deploy_key", "/s3_website.yml"]);
  expect(found.lost).toMatchObject([{ url: expect.stringContaining("/secrets") }]);
  expect((await mdBlog(cwd, "check", "--against", "old")).stdout).toMatch(/may hold secrets.*deploy_key/);
});

test.each([
  ["none.xml", 2, "no such file"],
  ["empty.xml", 1, "found no URL"],
  ["prose.txt", 1, "prose.txt:2 is not a URL"],
  ["index.xml", 1, "names another sitemap"],
])("%s is refused", async (name, code, message) => {
  const index = "<sitemapindex><loc>https://a.example/more.xml</loc></sitemapindex>";
  const cwd = site({ "empty.xml": "<urlset/>", "prose.txt": "/\nsome words", "index.xml": index });
  expect(await mdBlog(cwd, "check", "--against", name)).toMatchObject({
    code,
    stderr: expect.stringContaining(message),
  });
});
