import path from "node:path";
import { expect, test } from "vitest";
import { tempFolder } from "../../support/folders.js";
import { item, wxr } from "./exports.js";
import { moved, post } from "./init.js";

test("Jekyll", async () => {
  const crlf = post(
    "",
    "{% include note.html a=1 %} {% include note.html %} {% if a %}{{ site.repo }}{% endif %}",
  ).replaceAll("\n", "\r\n");
  const site = await moved({
    "_config.yml": `
title: Notes
url: https://example.org
baseurl: /blog
lang: pt_BR
timezone: Europe/Lisbon
author: { name: A. Writer }
github_username: writer
disqus: { shortname: notes }
repo: writer/notes
permalink: /:year/:title
paginate: 4
exclude: [private, "*.psd"]
collections: { tabs: { output: true }, inner: {} }
deploy_token: hunter2`,
    "_posts/2020-03-02-tea.md": crlf,
    "_drafts/next.md": post(),
    "_drafts/next.png": "",
    "_tabs/now.md": post("permalink: /now/"),
    "_tabs/tags.md": "---\nlayout: tags\n---\n",
    "_inner/a.md": post(),
    "_data/navigation.yml": "main: [{ title: Now, url: /blog/now/ }, { title: Gone, url: /gone/ }]",
    "_data/authors.yml": "writer: { name: A. Writer }",
    "_site/index.html": "",
    "about.md": post(),
    "contact.html": "---\n---\n{{ site.title }}",
    "rss2.xml": "---\n---\n<rss>{% for p in site.posts %}<item><guid>tag:a{{ p.id }}</guid></item>{% endfor %}</rss>",
    "img/a.svg": "",
    "img/a.psd": "",
    "private/plan.txt": "",
    "README.md": "# Mine",
    Gemfile: "",
  });
  expect(site.urls).toEqual(["page /about.html", "page /now/", "post /2020/tea"]);
  expect(site.read("content/posts/2020-03-02-tea.md")).toBe(crlf);
  expect(site.published).toEqual(["img/a.svg"]);
  expect(site.files).toEqual(expect.arrayContaining(["content/posts/_drafts/next.png", "content/authors.yml"]));
  expect(site.config).toMatchObject({
    pathPrefix: "/blog",
    siteMetadata: {
      title: "Notes",
      siteUrl: "https://example.org",
      author: { name: "A. Writer" },
      social: [{ label: "GitHub", url: "https://github.com/writer" }],
    },
  });
  expect(site.options).toMatchObject({
    hydrate: false,
    locale: "pt-BR",
    timeZone: "Europe/Lisbon",
    postsPerPage: 4,
    navigation: [{ label: "Now", url: "/now/" }],
    comments: { disqus: { shortname: "notes" } },
    markdown: { variables: { "site.repo": "writer/notes" } },
    dialect: { feeds: [{ path: "/rss2.xml", format: "rss", id: "tag:a:id" }] },
  });
  expect(JSON.parse(site.read("package.json")).scripts.build).toBe("gatsby build --prefix-paths");
  expect(Object.keys(site.options.markdown.shortcodes)).toEqual(["note.html"]);
  for (const text of [
    "note.html (2 uses)",
    "not carried over: deploy_token.",
    "contact.html",
    "/gone/",
    "_inner/a.md",
  ]) {
    expect(site.stdout).toContain(text);
  }
  expect(site.stdout + site.read("README.md") + site.read("gatsby-config.mjs")).not.toContain("hunter2");
});

test("Hugo, with a folder of config and a folder for each language", async () => {
  const site = await moved({
    "config/_default/hugo.toml": `baseURL = "http://localhost/"\ntitle = "Notes"\nignoreFiles = ['\\.bak$', '/secret$']`,
    "config/production/hugo.toml": `baseURL = "https://example.org/"`,
    "config/_default/permalinks.yaml": "log: /:year/:title/",
    "config/_default/languages.toml": `[en]\ncontentDir = "content/en"\n[fr]\ncontentDir = "content/fr"\ntitle = "Carnet"`,
    "config/_default/menus.en.toml": `[[main]]\nname = "Tags"\nurl = "tags/"\nweight = 2\n[[main]]\nname = "Me"\npageRef = "/about"\nweight = 1`,
    "config/_default/params.json": `{ "giscus": { "repo": "a/b", "repoId": "R", "categoryId": "C" } }`,
    "content/en/log/a/index.md": post("", "{{< aside >}}Kept.{{< /aside >}}"),
    "content/en/log/a/map.pdf": "",
    "content/en/log/b.md": post("draft: true"),
    "content/en/log/b/plan.pdf": "",
    "content/en/log/c.md.bak": "",
    "content/en/log/secret/d.md": post(),
    "content/en/log/loose.pdf": "",
    "content/en/about.md": "---\ntitle: Me\n---\nText.",
    "content/fr/log/a.md": post(),
    "static/CNAME": "example.org",
    "public/index.html": "",
  });
  expect(site.urls).toEqual(["page /about/", "post /2020/tea/", "post /fr/2020/tea/"]);
  expect(site.published).toEqual(["CNAME", "log/loose.pdf"]);
  expect(site.files.filter((file) => /secret|bak/.test(file))).toEqual([]);
  expect(site.config.siteMetadata.siteUrl).toBe("https://example.org");
  expect(site.options).toMatchObject({
    languages: { fr: { title: "Carnet" } },
    navigation: [{ url: "/about" }, { url: "/tags/" }],
    comments: { giscus: { repoId: "R" } },
    linkedFiles: { keepLocation: true },
  });
  expect(site.options.markdown.shortcodes.aside({ body: "Kept." })).toBe("Kept.");
  expect(site.problems).toContainEqual(expect.objectContaining({ severity: "hint", kind: "unfinished-shortcode" }));
});

test("Hexo, with the settings of its theme", async () => {
  const site = await moved({
    "package.json": `{ "hexo": {} }`,
    "_config.yml":
      "url: https://example.org\nlanguage: [zh-CN, en]\ntheme: next\nskip_render: raw/**\ntimezone: Mars/Base",
    "_config.next.yml":
      "menu: { home: / || fa-home }\nsocial: { GitHub: https://github.com/a || fa-github }\ndisqus: { enable: false, shortname: a }",
    "source/_posts/tea.md": post(),
    "source/_data/keys.yml": "",
    "source/about/index.md": post(),
    "source/raw/a.md": "# Raw",
    "source/soon/index.md": post("published: false"),
    "source/soon/a.pdf": "",
  });
  expect(site.urls).toEqual(["page /about/", "post /2020/03/02/tea/"]);
  expect(site.published).toEqual(["raw/a.md"]);
  expect(site.config.siteMetadata.social).toEqual([{ label: "GitHub", url: "https://github.com/a" }]);
  expect(site.options).toMatchObject({ locale: "zh-CN", navigation: [{ label: "home", url: "/" }] });
  expect(site.options.comments).toBeUndefined();
  expect(site.stdout).toContain("The option timeZone is left out");
});

test("Zola, with its posts at the root", async () => {
  const site = await moved({
    "config.toml": `base_url = "https://example.org"\nignored_content = ["*.xlsx"]\n[languages.fr]\ntitle = "Carnet"`,
    "content/My_Tea.md": `+++\ntitle = "Tea"\ndate = 2020-03-02\n+++\nText.`,
    "content/My_Tea.fr.md": `+++\ntitle = "Thé"\ndate = 2020-03-02\n+++\nTexte.`,
    "content/about.md": `+++\ntitle = "Me"\n+++\nText.`,
    "content/costs.xlsx": "",
  });
  expect(site.urls).toEqual(["page /about/", "post /fr/my-tea/", "post /my-tea/"]);
  expect(site.published).toEqual([]);
});

test("Gatsby, whose config is not run", async () => {
  const site = await moved({
    "gatsby-config.ts": `
      import path from "path";
      import { site } from "./settings/site";
      throw new Error("this was run");
      const loop: string = loop + "a";
      export default {
        siteMetadata: { ...site, description: loop, siteUrl: process.env.URL || \`https://\${site.host}\` },
        plugins: [
          "gatsby-plugin-offline",
          { resolve: "gatsby-source-filesystem", options: { path: path.join(__dirname, "content") } },
          { resolve: "gatsby-transformer-remark", options: { plugins: ["gatsby-remark-smartypants"] } },
        ],
      } satisfies object;`,
    "settings/site.ts": `export const site = { title: "Notes", host: "example.org" };`,
    "content/blog/Tea/index.mdx": post(
      "",
      'import Cup from "../../../src/cup";\n\n<Cup /> [Map](../../../src/files/map.pdf)',
    ),
    "content/emails/hello.md": "Private.",
    "src/cup.jsx": 'import "./cup.css";\nexport default () => <b />;',
    "src/cup.css": "",
    "src/files/map.pdf": "",
    "src/layout.jsx": "",
  });
  expect(site.urls).toEqual(["post /blog/Tea/"]);
  expect(site.config.siteMetadata).toEqual({ title: "Notes", siteUrl: "https://example.org" });
  expect(site.options.markdown).toMatchObject({ smartPunctuation: true, mdx: true });
  expect(site.files.filter((file) => file.includes("/"))).toEqual([
    "content/blog/Tea/index.mdx",
    "src/cup.css",
    "src/cup.jsx",
    "src/files/map.pdf",
  ]);
  expect(site.problems).toEqual([]);
  expect(site.stdout).toMatch(/siteMetadata\.description.*gatsby-plugin-offline[^]*content\/emails\/hello\.md/);
});

test("Astro", async () => {
  const site = await moved({
    "astro.config.mjs": `export default defineConfig({ site: "https://example.org", base: "docs", integrations: [mdx()] });`,
    "src/consts.ts": `export const SITE_TITLE = "Notes";`,
    "src/pages/notes/[...slug].astro": `getCollection("blog")`,
    "src/content/blog/Tea.md": post(),
    "public/favicon.svg": "",
  });
  expect(site.urls).toEqual(["post /notes/tea/"]);
  expect(site.published).toEqual(["favicon.svg"]);
  expect(site.config).toMatchObject({ pathPrefix: "/docs", siteMetadata: { title: "Notes" } });
});

test("Quartz publishes only what it did", async () => {
  const site = await moved({
    "quartz.config.ts": `export default {
      configuration: { pageTitle: "Garden", baseUrl: "example.org", ignorePatterns: ["private"] },
      plugins: { filters: [Plugin.ExplicitPublish()] },
    };`,
    "content/notes/Green Tea.md": post("publish: true"),
    "content/notes/Diary.md": post(),
    "content/private/Plan.md": post("publish: true"),
  });
  expect(site.urls).toEqual(["post /notes/Green-Tea"]);
  expect(site.files.filter((file) => file.includes("private"))).toEqual([]);
});

test.each([
  ["an Obsidian vault", { ".obsidian/app.json": "{}", "Templates/Day.md": "# Day" }, "obsidian"],
  ["a folder of Markdown", {}, undefined],
])("%s", async (name, files, dialect) => {
  const site = await moved({ ...files, "trips/Tea.md": post(), "trips/ticket.pdf": "", ".trash/Old.md": post() });
  expect(site.stdout).toContain(`Found ${name}`);
  expect(site.options.dialect?.name).toBe(dialect);
  expect(site.files.filter((file) => file.includes("/"))).toEqual([
    "content/posts/trips/Tea.md",
    "content/posts/trips/ticket.pdf",
  ]);
});

test("a WordPress export", async () => {
  const xml = wxr([
    "<title>Tea &amp; trams</title><link>https://example.org</link><language>en-GB</language>",
    item({ "wp:post_name": "trams", link: "https://example.org/2019/09/trams/" }),
    item({ "wp:post_name": "me", link: "https://example.org/me/", "wp:post_type": "page" }),
    item({ "wp:post_name": "soon", link: "https://example.org/?p=3", "wp:status": "draft" }),
  ]);
  const site = await moved(path.join(tempFolder({ "export.xml": xml }), "export.xml"));
  expect(site.urls).toEqual(["page /me/", "post /2019/09/trams/"]);
  expect(site.config.siteMetadata).toEqual({ title: "Tea & trams", siteUrl: "https://example.org" });
  expect(site.problems).toEqual([]);
});
