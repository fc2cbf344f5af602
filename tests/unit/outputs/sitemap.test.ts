import { XMLParser } from "fast-xml-parser";
import { describe, expect, it } from "vitest";
import { writeOutputs } from "../../../gatsby-theme-md-blog/node/outputs/write-outputs.js";
import { blogOf, tempBlog } from "./blog.js";

const parse = (xml: string) => new XMLParser({ isArray: (name) => ["url", "sitemap"].includes(name) }).parse(xml, true);
const options = { feeds: false };

describe("the sitemap", () => {
  it("lists what a search engine should find, the site's own pages too", async () => {
    const { context, post, read } = tempBlog({
      files: { "public/private/index.html": '<meta content="noindex, follow" name="robots"/>' },
      config: { pathPrefix: "/p" },
    });
    const updated = { instant: "2022-01-01T00:00:00.000Z", day: "2022-01-01" };
    const blog = blogOf(
      context,
      [
        post("q&a <é>", { updated }),
        post("undated", { date: undefined, tags: ["404"] }),
        post("secret", { status: "unlisted" }),
      ],
      ["/prices/", "/private/", "/404.html", "/dev-404-page/"],
    );
    const more = [
      ...["/", "/search/", "/404/", "/tags/404/"].map((path) => ({ path, isOwn: true })),
      { path: "/users/[id]/", matchPath: "/users/:id", isOwn: false },
      { path: "/app/", matchPath: "/app/*", isOwn: false },
    ];
    await writeOutputs(context, { ...blog, pages: [...blog.pages, ...more] });

    expect(parse(read("/sitemap.xml")).urlset.url).toEqual([
      { loc: "https://example.com/p/" },
      { loc: "https://example.com/p/app/" },
      { loc: "https://example.com/p/prices/" },
      { loc: "https://example.com/p/q&a%20%3C%C3%A9%3E/", lastmod: updated.instant },
      { loc: "https://example.com/p/tags/404/" },
      { loc: "https://example.com/p/undated/" },
    ]);
    expect(read("/robots.txt")).toBe("User-agent: *\nAllow: /\n\nSitemap: https://example.com/p/sitemap.xml\n");
  });

  it("is split at the protocol's 50,000 URLs", async () => {
    const { context, post, read } = tempBlog({ options });
    const posts = Array.from({ length: 50_001 }, (_, at) => post(`post-${at}`));
    await writeOutputs(context, blogOf(context, posts));
    expect(parse(read("/sitemap.xml")).sitemapindex.sitemap).toEqual([
      { loc: "https://example.com/sitemap-1.xml" },
      { loc: "https://example.com/sitemap-2.xml" },
    ]);
    expect([1, 2].map((part) => read(`/sitemap-${part}.xml`).split("<loc>").length - 1)).toEqual([50_000, 1]);
  });

  it.each([
    [{ files: { "static/sitemap.xml": "" } }, "/sitemap.xml"],
    [{ plugins: [{ name: "gatsby-plugin-sitemap" }] }, "/sitemap-index.xml"],
    [{ plugins: [{ name: "gatsby-plugin-sitemap", pluginOptions: { output: "/maps" } }] }, "/maps/sitemap-index.xml"],
  ])("yields to %j, which robots.txt then names", async (site, path) => {
    const { context, read, written } = tempBlog({ options, ...site });
    await writeOutputs(context, blogOf(context, []));
    expect(written()).toEqual(["robots.txt"]);
    expect(read("/robots.txt")).toContain(`Sitemap: https://example.com${path}\n`);
  });

  it("needs a siteUrl", async () => {
    const { context, read, written } = tempBlog({ metadata: { siteUrl: undefined } });
    await writeOutputs(context, blogOf(context, [], ["/"]));
    expect(written()).toEqual(["robots.txt"]);
    expect(read("/robots.txt")).not.toContain("Sitemap");
  });
});

it.each([{ files: { "static/robots.txt": "" } }, { plugins: [{ name: "gatsby-plugin-robots-txt" }] }])(
  "robots.txt yields to %j",
  async (site) => {
    const { context, written } = tempBlog({ options, ...site });
    await writeOutputs(context, blogOf(context, []));
    expect(written()).toEqual(["sitemap.xml"]);
  },
);
