import { describe, expect, test } from "vitest";
import { all, one } from "../../support/html.js";
import { feedHtml } from "../../../gatsby-theme-md-blog/node/outputs/feeds/feed-html.js";
import { markdownSite, picture } from "../../support/markdown.js";

const files = {
  "content/posts/post/a.png": await picture(600, 400),
  "content/posts/post/big.jpg": await picture(3000, 2000, "jpeg"),
  "content/posts/post/my pic.png": await picture(60, 40),
  "content/posts/post/moving.gif": await picture(600, 400, "gif"),
  "content/posts/post/shape.svg": `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 600 400"/>`,
  "content/posts/post/broken.png": "not a picture",
};
const site = await markdownSite({ files });
const html = async (body: string) => (await site.render(body)).html;
const htmlWith = async (images: object, body: string) =>
  (await (await markdownSite({ files, options: { images } })).render(body)).html;
const REMOTE = "https://example.com/a.png";

describe("a plain image", () => {
  test("is an ordinary img with a size, in a picture, with no wrapper or paragraph", async () => {
    const sizes = "(max-width: 600px) 100vw, 600px";
    expect(await html("![Sea](a.png){data-zoom=false}")).toBe(
      `<picture><source type="image/webp" srcset="/images/600/a.png.webp 600w" sizes="${sizes}">` +
        `<img src="/images/600/a.png" alt="Sea" srcset="/images/600/a.png 600w" sizes="${sizes}" width="600" ` +
        `height="400" class="gatsby-resp-image-image md-blog-lone-image" loading="eager" decoding="async"></picture>`,
    );
  });

  test.each(["shape.svg", "moving.gif"])("%s is copied, and has its size", async (name) => {
    const result = await html(`![](${name})`);
    expect(one(result, "img")).toMatchObject({ src: `/files/${name}`, width: 600, height: 400, alt: "" });
    expect(result).not.toMatch(/srcset|<picture/);
  });

  test.each(["gone.png", "broken.png"])("%s stays as written, beside one that is processed", async (name) => {
    const result = await html(`<div><img src="${name}"><img src="a.png"></div>`);
    expect(all(result, "img").map(({ src }) => src)).toEqual([name, "/images/600/a.png"]);
  });

  test.each(["![x](my%20pic.png)", "![x](<my pic.png>)", "![x](my pic.png)", '![x](my pic.png "T")'])(
    "%s is found",
    async (body) => expect(one(await html(body), "img").src).toBe("/images/60/my%20pic.png"),
  );

  test("a spaced path that names no file stays text", async () => {
    expect(await html("![x](no such.png) and a[i](b, c)")).toBe("<p>![x](no such.png) and a[i](b, c)</p>");
  });

  test("only the first is eager, and only near the top of a post with no cover", async () => {
    const loading = async (body: string, entry = {}) =>
      all((await site.render(body, { entry })).html, "img").map((image) => image.loading);
    expect(await loading("Hi.\n\n![](a.png)\n\n![](a.png)")).toEqual(["eager", "lazy"]);
    expect(await loading(`${"word ".repeat(200)}\n\n![](a.png)`)).toEqual(["lazy"]);
    expect(await loading("![](a.png)", { cover: { reference: "a.png", line: 2 } })).toEqual(["lazy"]);
    expect(await loading('<img src="a.png" loading="lazy">')).toEqual(["lazy"]);
  });
});

describe("the four spellings", () => {
  const spellings = {
    query: (url: string) => `![x](${url}?align=left&width=150&height=100&caption=Text)`,
    title: (url: string) => `![x](${url} '#align=left;width=150px;height=100;caption=Text')`,
    braces: (url: string) => `![x](${url}#left){width=150 height=100px caption="Text"}`,
    reference: (url: string) => `![x][r]{height=100}\n\n[r]: ${url}?width=150#left "#caption=Text"`,
    raw: (url: string) => `<img alt="x" src="${url}?caption=Text" align="left" width="150" style="height: 100px">`,
  };
  describe.each(Object.entries(spellings))("%s", (_, spell) => {
    test.each(["a.png", "shape.svg", "moving.gif", REMOTE])("works on %s", async (url) => {
      const result = await html(spell(url));
      const wanted = { dataAlign: "left", dataWidth: "150", dataHeight: "100", style: "width:150px", text: "Text" };
      expect(one(result, "figure.md-blog-image")).toMatchObject(wanted);
      expect(one(result, "figure img")).toMatchObject({ width: 150, height: 100, alt: "x" });
      expect(result).toMatch(/^<figure/);
    });
  });

  test.each([
    ["![](a.png?align=right#left)", { dataAlign: "right" }],
    ["![](a.png?width=100 '#width=120')", { dataWidth: "120" }],
    ["![](a.png?width=100 '#width=120'){width=140}", { dataWidth: "140" }],
    ["![](a.png?align=nonsense&width=-4#centre)", { dataAlign: "center" }],
  ])("in %s the later one that makes sense wins", async (body, wanted) => {
    expect(one(await html(body), ".md-blog-image")).toMatchObject(wanted);
  });

  test.each(["left", "right", "center", "block", "avatar", "wide", "full"])("#%s aligns", async (align) => {
    expect(one(await html(`![](a.png#${align})`), `span[data-align=${align}] img`).src).toMatch(`.png#${align}`);
  });

  test("an unknown hash and query stay on src, and make no wrapper", async () => {
    const result = await html("![](a.png?v=2#mine)");
    expect(one(result, "img").src).toBe("/images/600/a.png?v=2#mine");
    expect(result).not.toMatch(/md-blog-image|style=/);
  });

  test("a query may follow the hash", async () => {
    expect(one(await html("![](a.png#right?width=90)"), "span")).toMatchObject({ dataAlign: "right", dataWidth: "90" });
  });

  test("a remote URL is left whole", async () => {
    const url = `${REMOTE}?width=200&sig=a%2Fb#right`;
    expect(one(await html(`![](${url})`), "[data-width='200'] img").src).toBe(url);
  });

  test("a title gives styles, a title and, when asked, data", async () => {
    const body = "![](a.png '#width=32px;position=absolute;border-radius=50%;lightbox=true;title=A; B')";
    const result = await html(body);
    expect(one(result, "span").style).toBe("width:32px;position:absolute");
    expect(one(result, "img.gatsby-img-attributes")).toMatchObject({ title: "A; B", style: "border-radius:50%" });
    expect(result).not.toMatch(/lightbox|figure/);
    expect(one(await htmlWith({ dataAttributes: true }, body), "img").dataLightbox).toBe("true");
  });

  test("a title in braces leaves the other attributes of a title", async () => {
    const result = await html("![](a.png '#width=32;title=A'){title=B}");
    expect(one(result, "[data-width='32'] img").title).toBe("B");
  });

  test("a raw image keeps its class and style", async () => {
    const image = one(await html('a <img src="a.png" class="mine" align="middle" style="border: 1px solid"> b'), "img");
    expect(image).toMatchObject({ style: "border:1px solid", align: "middle" });
    expect(image.className).toContain("mine");
  });

  test("a raw image with sources of its own gets copies, and no second picture", async () => {
    const result = await html(
      '<picture><source srcset="big.jpg 2x, a.png"><img src="a.png" srcset="big.jpg 2x"></picture>',
    );
    expect(one(result, "picture source").srcSet).toBe("/files/big.jpg 2x, /files/a.png");
    expect(one(result, "img")).toMatchObject({ src: "/files/a.png", srcSet: "/files/big.jpg 2x", width: 600 });
  });

  test("values are escaped", async () => {
    const result = await html(`![](a.png?caption=<script>x</script> '#title="><b>;color=red"onload="x')`);
    expect(one(result, "figcaption").text).toBe("<script>x</script>");
    expect(one(result, "img").title).toBe('"><b>');
    expect(all(result, "script, b, [onload]")).toEqual([]);
  });
});

describe("sizes", () => {
  test.each([
    ["?width=600&height=400", 300, 300, 200],
    ["?width=150&height=100", 300, 150, 100],
    ["?width=600&height=400", 1200, 600, 400],
    ["", 300, 300, 200],
    ["?height=300", 300, 300, 200],
    ["", 1200, 600, 400],
  ])("a.png%s#left under a cap of %i is %ix%i", async (query, alignedImageWidth, width, height) => {
    const result = await htmlWith({ alignedImageWidth }, `![](a.png${query}#left)`);
    expect(one(result, "span")).toMatchObject({ dataWidth: `${width}`, dataHeight: `${height}` });
    expect(one(result, "img")).toMatchObject({ width, height, sizes: `(max-width: ${width}px) 100vw, ${width}px` });
  });

  test("only floats are capped", async () => {
    expect(one(await html("![](a.png?width=600#center)"), "span").style).toBe("width:600px");
  });

  test("a percentage stays one, and sizes follows it", async () => {
    const result = await html("![](big.jpg){.shadow width=50%}");
    expect(one(result, "span")).toMatchObject({ dataWidth: "50%", style: "width:50%" });
    expect(one(result, "img.shadow")).toMatchObject({ width: 360, sizes: "(max-width: 360px) 100vw, 360px" });
  });

  test("a float of unknown size is capped in its style", async () => {
    expect(one(await html(`![](${REMOTE}#left)`), "span").style).toBe("max-width:min(300px,100%)");
  });

  test.each([
    ["", "contain", 200],
    ["#avatar", "cover", 300],
    [" '#object-fit=cover'", "cover", 300],
  ])(
    "a box of another ratio than the file's, with %j, has the fit %s and a file %ipx wide",
    async (more, fit, width) => {
      const image = one(await html(`![](a.png?width=200&height=200${more})`), "img");
      expect(image).toMatchObject({ src: expect.stringContaining(`/${width}/`), width: 200, height: 200 });
      expect(image.style).toBe(`aspect-ratio:200/200;object-fit:${fit}`);
    },
  );

  test("wide and full images get larger files", async () => {
    expect(one(await html("![](big.jpg#wide)"), "img").width).toBe(1080);
    expect(one(await html("![](big.jpg#full)"), "img")).toMatchObject({ width: 1920, sizes: "100vw" });
  });

  test("setCssInWrapper: false keeps the data and writes no size", async () => {
    const result = await htmlWith({ setCssInWrapper: false }, "![](a.png?width=200&height=200#left)");
    expect(one(result, "span")).toMatchObject({ dataAlign: "left", dataWidth: "200", dataHeight: "200" });
    expect(result).not.toContain("style=");
  });
});

describe("places", () => {
  const outline = async (body: string) =>
    (await html(body))
      .replace(/<picture>.*?<\/picture>/g, "IMG")
      .replace(/(<\w+) [^>]*/g, "$1")
      .replaceAll("\n", "");

  test.each([
    ['![](a.png "T")', "<figure>IMG<figcaption>T</figcaption></figure>"],
    ['<img src="a.png" title="T">', "<figure>IMG<figcaption>T</figcaption></figure>"],
    ['[![](a.png "T")][r]\n\n[r]: /x/', "<figure><a>IMG</a><figcaption>T</figcaption></figure>"],
    ['a ![](a.png "T") b', "<p>a IMG b</p>"],
    ["![](a.png)\n![](a.png)", "<p>IMGIMG</p>"],
    ["a [![](a.png#left)](/x/) b", "<p>a <span><a>IMG</a></span> b</p>"],
    ["[![](a.png#left) b](/x/)", "<p><a><span>IMG</span> b</a></p>"],
    ["- ![](a.png?caption=T) b", "<ul><li><figure>IMG<figcaption>T</figcaption></figure> b</li></ul>"],
    ["a ![](a.png?caption=T) b", "<p>a </p><figure>IMG<figcaption>T</figcaption></figure><p> b</p>"],
    ["a ![](a.png?caption=T#left) b", "<figure>IMG<figcaption>T</figcaption></figure><p>a  b</p>"],
    ["*a ![](a.png?caption=T) b*", "<p><em>a  b</em></p><figure>IMG<figcaption>T</figcaption></figure>"],
    ["> ![](a.png)", "<blockquote>IMG</blockquote>"],
    ["![](a.png)\n{#id}", "<div>IMG</div>"],
    [
      '<figure>\n\n![](a.png "T")\n\n<figcaption>Own</figcaption></figure>',
      "<figure>IMG<figcaption>Own</figcaption></figure>",
    ],
  ])("%j", async (body, wanted) => expect(await outline(body)).toBe(wanted));

  test("raw images stand alone only when a blank line parts them", async () => {
    expect(all(await html('<img src="a.png">\n<img src="a.png">'), ".md-blog-lone-image")).toHaveLength(0);
    expect(all(await html('<img src="a.png">\n\n<img src="a.png">'), ".md-blog-lone-image")).toHaveLength(2);
  });

  test("a title that only begins with # is an ordinary one", async () => {
    expect(one(await html('![](a.png "#1 fan")'), "figcaption").text).toBe("#1 fan");
  });
});

test("of two pictures for the two schemes, a feed has the light one", async () => {
  const body =
    "![Day](https://example.com/a.png#gh-light-mode-only) ![Night](https://example.com/b.png#gh-dark-mode-only)";
  const { settings, render } = await markdownSite();
  expect(feedHtml((await render(body)).html, "https://example.com/a/", settings).match(/alt="\w+"/g)).toEqual([
    'alt="Day"',
  ]);
});
