import fs from "node:fs";
import path from "node:path";
import type { Page } from "playwright-core";
import sharp from "sharp";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { serveFolder } from "../../scripts/serve-folder.mjs";
import { browseSite } from "../support/browser.js";
import { listFiles, tempFolder } from "../support/folders.js";
import { build, createSite, readBuilt } from "../support/gatsby.js";
import { all, one } from "../support/html.js";

let root: string;
let log: string;
let site: Awaited<ReturnType<typeof browseSite>>;

/** Blue above and orange below, so that a wrong turn shows. */
function scene(width: number, height: number) {
  const shapes = `<rect width="100%" height="100%" fill="#e80"/><rect width="100%" height="50%" fill="#28d"/>
    <circle cx="50%" cy="50%" r="${Math.min(width, height) / 4}" fill="#fff"/>`;
  return sharp(Buffer.from(`<svg width="${width}" height="${height}">${shapes}</svg>`));
}

async function binaryFiles() {
  const harbour = await scene(600, 400).jpeg().toBuffer();
  const frames = await Promise.all([scene(90, 60), scene(90, 60).flip()].map((frame) => frame.png().toBuffer()));
  const animation = sharp(frames, { join: { animated: true } }).gif({ delay: [100, 100], loop: 0 });
  const onItsSide = scene(200, 300).rotate(270).withMetadata({ orientation: 6 });
  return {
    "content/posts/everything/harbour.jpg": harbour,
    "content/posts/images/harbour.jpg": harbour,
    "content/posts/images/panorama.jpg": await scene(2000, 500).jpeg().toBuffer(),
    "content/posts/images/rotated.JPG": await onItsSide.jpeg().toBuffer(),
    "content/posts/images/moving.gif": await animation.toBuffer(),
    "content/posts/images/my pic.png": await scene(60, 40).png().toBuffer(),
    "content/posts/links/talk.pdf": "A talk",
    "content/posts/links/old.zip": "An archive",
    "content/posts/links/film.mp4": "A film",
    "content/posts/links/film.vtt": "WEBVTT",
  };
}

beforeAll(async () => {
  root = createSite("markdown", await binaryFiles());
  const gists = await serveFolder(
    tempFolder({ "owner/abc.json": JSON.stringify({ files: ["a.js", "b.py"] }), "owner/abc/raw/b.py": "print(1)" }),
  );
  try {
    log = await build(root, { args: ["--prefix-paths"], env: { GIST_ORIGIN: gists.origin } });
  } finally {
    await gists.close();
  }
  // A host that has the pages under pathPrefix, and the assets under assetPrefix too.
  const host = tempFolder();
  fs.mkdirSync(path.join(host, "public/cdn"), { recursive: true });
  for (const place of ["public/pre", "public/cdn/pre"]) {
    fs.symlinkSync(path.join(root, "public"), path.join(host, place), "junction");
  }
  site = await browseSite(host);
});

afterAll(() => site?.close());

const inPost = (slug: string, selector: string) => one(readBuilt(root, `/${slug}/`), `.e-content ${selector}`);
const allInPost = (slug: string, selector: string) => all(readBuilt(root, `/${slug}/`), `.e-content ${selector}`);
const published = (url: unknown) =>
  fs.readFileSync(path.join(root, "public", decodeURIComponent(/^\/cdn\/pre(\/[^?#]*)/.exec(String(url))![1]!)));

async function open(slug: string, width: number) {
  const { page, errors } = await site.open(`/pre/${slug}/`, { width });
  await page.evaluate(async () => {
    for (const image of document.images) image.loading = "eager";
    await Promise.allSettled([...document.images].map((image) => image.decode()));
  });
  return Object.assign(page, { errors });
}

const box = async (page: Page, selector: string) => (await page.locator(selector).first().boundingBox())!;
const imageBox = (page: Page, alt: string) => box(page, `img[alt="${alt}"]`);
const sizeOf = ({ width, height }: { width: number; height: number }) => [Math.round(width), Math.round(height)];
const middleOf = ({ x, width }: { x: number; width: number }) => x + width / 2;
const styleOf = (page: Page, selector: string, property: string) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, property) => getComputedStyle(element).getPropertyValue(property), property);
const firstLineOf = (page: Page, selector: string) =>
  page.locator(selector).evaluate((element) => element.getClientRects()[0]!.toJSON());

test("the build warns of the missing image, the draft and the dead gist, each with its line", () => {
  expect(log).toMatch(/links\/index\.md:21\s+image not found: gone\.png/);
  expect(log).toMatch(/links\/index\.md:17\s+.*draft\.md/);
  expect(log).toMatch(/blocks\/index\.md:43\s+.*404/);
  expect(log).not.toMatch(/(images|everything)\/index\.md/);
});

describe("a captioned, aligned, sized, reference-style image in a link to GitHub", () => {
  test("is one figure, with the classes of the author and of classMap", () => {
    expect(inPost("everything", "figure")).toMatchObject({ dataAlign: "left", dataWidth: "300", dataHeight: "200" });
    expect(inPost("everything", "figure > figcaption").text).toBe("Boats & <nets>");
    expect(inPost("everything", "figure > a")).toMatchObject({
      href: "https://github.com/gatsbyjs/gatsby",
      target: "_blank",
    });
    expect(inPost("everything", "figure > a > picture > img.shadow.picture")).toMatchObject({
      src: expect.stringMatching(/^\/cdn\/pre\/static\/.*harbour\.jpg#left$/),
      alt: "A harbour",
    });
    expect(allInPost("everything", ":is(p figure, svg, .remark-fa-link)")).toEqual([]);
    expect(inPost("everything", "h2.title").id).toBe("together");
  });

  test("floats at its size, as WebP, on a page with no error", async () => {
    const page = await open("everything", 1280);
    expect(sizeOf(await imageBox(page, "A harbour"))).toEqual([300, 200]);
    expect(await styleOf(page, ".e-content figure", "float")).toBe("left");
    expect(await page.locator(".e-content img").evaluate((image: HTMLImageElement) => image.currentSrc)).toMatch(
      /\.webp$/,
    );
    expect(page.errors).toEqual([]);
  });
});

describe("images", () => {
  let wide: Page;
  let phone: Page;
  beforeAll(async () => {
    [wide, phone] = [await open("images", 1280), await open("images", 375)];
  });

  test("every local one has a size, and all its files", () => {
    const images = allInPost("images", "img:not([alt=remote])");
    expect(images).toHaveLength(21);
    for (const image of images) expect(image).toMatchObject({ width: expect.any(Number), height: expect.any(Number) });
    for (const { src, srcSet } of [...images, ...allInPost("images", "source")]) {
      const urls = `${src ?? ""} ${srcSet ?? ""}`.match(/\/\S+/g)!;
      for (const url of urls) expect(published(url).length).toBeGreaterThan(0);
    }
    expect(images.map(({ loading }) => loading)).toEqual(["eager", ...Array(20).fill("lazy")]);
    expect(inPost("images", "img[alt='']").src).toMatch(/shape\.svg$/);
  });

  test("text runs beside a float on a wide screen, and below it on a phone", async () => {
    const [image, line] = [await imageBox(wide, "left"), await firstLineOf(wide, "#beside")];
    expect(sizeOf(image)).toEqual([300, 200]);
    expect(line.left).toBeGreaterThan(image.x + image.width);
    expect(line.top).toBeLessThan(image.y + image.height);
    const onPhone = await imageBox(phone, "left");
    expect((await firstLineOf(phone, "#beside")).top).toBeGreaterThan(onPhone.y + onPhone.height);
  });

  test.each([
    [640, "none"],
    [641, "right"],
  ])("at %ipx a right image has float: %s", async (width, float) => {
    expect(await styleOf(await open("images", width), "[data-align=right]", "float")).toBe(float);
  });

  test("a heading and the end of the post clear floats", async () => {
    const [first, last] = [await imageBox(wide, "left"), await imageBox(wide, "last")];
    expect((await box(wide, "#after-a-float")).y).toBeGreaterThanOrEqual(first.y + first.height);
    const body = await box(wide, ".e-content");
    expect(body.y + body.height).toBeGreaterThanOrEqual(last.y + last.height);
  });

  test.each([
    ["a style in the post", "mine", [120, 80]],
    ["a shadowed style", "shadowed", [90, 60]],
  ])("%s floats and narrows an image by its hash", async (_, alt, size) => {
    const [image, column] = [await imageBox(wide, alt), await box(wide, ".e-content")];
    expect(sizeOf(image)).toEqual(size);
    expect(image.x + image.width).toBeCloseTo(column.x + column.width, 0);
  });

  test("each alignment has its place", async () => {
    const column = await box(wide, ".e-content");
    for (const alt of ["centre", "avatar", "wide", "half", "upright"]) {
      expect(middleOf(await imageBox(wide, alt)), alt).toBeCloseTo(middleOf(column), 0);
    }
    const avatar = await imageBox(wide, "avatar");
    expect(avatar.width).toBeLessThanOrEqual(column.width / 2 + 0.5);
    expect(avatar.height).toBeCloseTo(avatar.width, 0);
    expect(await styleOf(wide, "img[alt=avatar]", "border-radius")).toBe("50%");
    expect(await styleOf(wide, "[data-align=block]", "display")).toBe("block");
    expect((await imageBox(wide, "wide")).width).toBeGreaterThan(column.width);
    expect(await imageBox(wide, "full")).toMatchObject({ x: expect.closeTo(0, 0), width: expect.closeTo(1280, 0) });
  });

  test("each size is shown as asked", async () => {
    const shown = async (alt: string) => sizeOf(await imageBox(wide, alt));
    expect(await shown("right")).toEqual([150, 100]);
    expect(await shown("square")).toEqual([200, 200]);
    expect(await shown("inline")).toEqual([48, 32]);
    expect(await shown("in a list")).toEqual([90, 60]);
    expect(await shown("spaced")).toEqual([60, 40]);
    expect((await box(wide, ".md-blog-image:has([alt=remote])")).width).toBe(240);
    expect((await imageBox(wide, "half")).width).toBeCloseTo((await box(wide, ".e-content")).width / 2, 0);
    const fontSize = parseFloat(await styleOf(wide, "img[alt='by height']", "font-size"));
    expect((await imageBox(wide, "by height")).height).toBeCloseTo(2 * fontSize, 0);
    expect(inPost("images", "img.gatsby-img-attributes")).toMatchObject({ title: "Tip", dataLightbox: "true" });
    expect(await styleOf(wide, "img[alt=inline]", "opacity")).toBe("0.5");
  });

  test("none is distorted, and none overflows, at either width", async () => {
    for (const page of [wide, phone]) {
      const faults = await page.locator(".e-content img:not([alt=remote])").evaluateAll((images: HTMLImageElement[]) =>
        images.flatMap((image) => {
          const { left, right, width, height } = image.getBoundingClientRect();
          const isFitted = getComputedStyle(image).objectFit !== "fill";
          const keepsRatio = Math.abs((width * image.naturalHeight) / image.naturalWidth - height) < 2;
          return (isFitted || keepsRatio) && left > -0.5 && right < innerWidth + 0.5 ? [] : [image.alt];
        }),
      );
      expect(faults).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
    }
  });

  test("a photo with EXIF rotation stands upright", async () => {
    const image = wide.locator("img[alt=upright]");
    expect(sizeOf((await image.boundingBox())!)).toEqual([200, 300]);
    const colourAt = async (left: number, top: number) => {
      const pixel = sharp(await image.screenshot()).extract({ left, top, width: 1, height: 1 });
      const [red, , blue] = await pixel.raw().toBuffer();
      return red! > blue! ? "orange" : "blue";
    };
    expect([await colourAt(20, 20), await colourAt(180, 20), await colourAt(20, 280)]).toEqual([
      "blue",
      "blue",
      "orange",
    ]);
  });

  test("an animated GIF moves", async () => {
    const image = wide.locator("img[alt=moving]");
    const first = await image.screenshot();
    await expect.poll(async () => first.equals(await image.screenshot()), { timeout: 30_000 }).toBe(false);
  });
});

describe("links", () => {
  const link = (text: string) => allInPost("links", "a").find((found) => found.text === text);

  test("to known sites have an icon, drawn at the size of the text", async () => {
    const icons = allInPost("links", "a.remark-fa-link > svg").map(({ dataIcon }) => dataIcon);
    expect(icons).toEqual(["github", "node-js", "wikipedia-w", "x-twitter"]);
    const page = await open("links", 1280);
    const fontSize = parseFloat(await styleOf(page, ".remark-fa-link", "font-size"));
    expect((await box(page, ".remark-fa-link svg")).height).toBeCloseTo(fontSize, 0);
    expect((await box(page, ".remark-fa-link path")).height).toBeGreaterThan(fontSize * 0.8);
  });

  test("open a new tab only for another host", () => {
    expect(link("No icon")).toMatchObject({ target: "_blank", rel: ["noopener", "noreferrer"] });
    expect(link("own site")?.target).toBeUndefined();
  });

  test("to files lead to copies under assetPrefix", () => {
    expect(link("Talk")?.href).toMatch(/^\/cdn\/pre\/[\da-f]+\/talk\.pdf#page=2$/);
    expect(String(published(link("Talk")?.href))).toBe("A talk");
    expect(String(published(inPost("links", "video").src))).toBe("A film");
    expect(String(published(inPost("links", "track").src))).toBe("WEBVTT");
    expect(published(inPost("links", "video").poster).length).toBeGreaterThan(0);
    expect(link("archive")?.href).toBe("old.zip");
    expect(inPost("links", "img").src).toBe("gone.png");
  });

  test("to pages have pathPrefix, and one to a draft is text", () => {
    const hrefs = ["static", "post", "page", "draft"].map((text) => link(text)?.href);
    expect(hrefs).toEqual(["/pre/notes.txt", "/pre/images/#sizes", "/pre/archive/", undefined]);
    expect(listFiles(path.join(root, "public")).filter((file) => /draft|\.zip$/.test(file))).toEqual([]);
  });

  test("a heading's anchor leads to it", async () => {
    const page = await open("links", 1280);
    await page.locator("h3.subtitle").hover();
    await page.locator("h3.subtitle .md-blog-anchor").click();
    await expect.poll(() => page.evaluate(() => document.querySelector(":target")?.id)).toBe("日本語の見出し");
  });
});

describe("plugins", () => {
  test("a published one of each kind has run", () => {
    expect(inPost("links", "p:has(em)").text).toContain("“opening”");
    expect(allInPost("links", "p > br")).toHaveLength(1);
    expect(inPost("links", "a[rel=sponsored]").text).toBe("advert");
  });

  test("a local one gets its options, the post's File node and the site's files, and its gatsby-ssr runs", () => {
    expect(inPost("links", "em").text).toBe("QUIET in links with talk.pdf");
    expect(one(readBuilt(root, "/links/"), "html").dataShout).toBe("quiet");
  });
});

describe("blocks", () => {
  test("code has its title, marked line, numbers, diff and classMap", () => {
    expect(inPost("blocks", "[data-language=js] .md-blog-code-title").text).toBe("a.js");
    expect(inPost("blocks", "pre.listing[data-line-numbers] [data-marked]").text).toBe("const second = 2;");
    expect(allInPost("blocks", "[data-diff]").map(({ dataDiff }) => dataDiff)).toEqual(["remove", "add"]);
    expect(inPost("blocks", "code.language-nosuchlanguage").text).toBe("<plain>");
  });

  test("code has colours for light and for dark, and copies", async () => {
    const page = await open("blocks", 1280);
    const keyword = "pre.shiki .line > span";
    const light = await styleOf(page, keyword, "color");
    expect(light).not.toBe(await styleOf(page, "pre.shiki", "color"));
    await page.emulateMedia({ colorScheme: "dark" });
    await expect.poll(() => styleOf(page, keyword, "color")).not.toBe(light);
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.locator("[data-language=js]").hover();
    await page.locator("[data-language=js] md-blog-copy button").click();
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toMatch(/^const first.*\nconst second/);
    expect(page.errors).toEqual([]);
  });

  test("GFM, footnotes, callouts and maths are rendered, and prices are not maths", () => {
    expect(inPost("blocks", "p:has(del)").text).toContain("$5 and $10");
    expect(inPost("blocks", "table.data#prices").dataSortable).toBe("");
    expect(allInPost("blocks", ".task-list-item input").map(({ checked }) => checked)).toEqual([true, undefined]);
    expect(inPost("blocks", "[data-kind=warning]").text).toMatch(/Warning\s*Mind the gap/);
    expect(inPost("blocks", `${inPost("blocks", "[data-footnote-ref]").href}`).text).toContain("Before tax.");
    expect(allInPost("blocks", ".katex")).toHaveLength(2);
  });

  test("KaTeX's styles and fonts load only with maths", async () => {
    const fontsOf = async (slug: string) => {
      const page = await open(slug, 1280);
      return page.evaluate(async () =>
        [...(await document.fonts.ready)].map((font) => `${font.family} ${font.status}`),
      );
    };
    expect(await fontsOf("blocks")).toContain("KaTeX_Math loaded");
    expect(String(await fontsOf("links"))).not.toContain("KaTeX");
  });

  test("a gist is embedded, and one that cannot be had is a link", () => {
    expect(inPost("blocks", ".md-blog-gist code.language-py").text).toBe("print(1)");
    expect(inPost("blocks", ".md-blog-gist:not(:has(code)) a").href).toMatch(/\/owner\/404$/);
  });

  test.each([1280, 375])("at %ipx an iframe keeps its ratio", async (width) => {
    const frame = await box(await open("blocks", width), ".e-content iframe[loading=lazy][src='/pre/notes.txt']");
    expect(frame.width / frame.height).toBeCloseTo(560 / 315, 1);
  });

  test("on a phone a wide table, code and maths scroll, and the page does not", async () => {
    const page = await open("blocks", 375);
    for (const selector of [".md-blog-table", "pre.shiki", ".katex-display"]) {
      const scroller = page.locator(selector).first();
      expect(await scroller.evaluate((element) => (element.scrollBy(30, 0), element.scrollLeft)), selector).toBe(30);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });
});

describe("GraphQL", () => {
  function queried(slug: string) {
    const { data, errors } = JSON.parse(fs.readFileSync(path.join(root, "query.json"), "utf8"));
    expect(errors).toBeUndefined();
    return data.allMdBlogPost.nodes.find((post: { path: string }) => post.path === `/${slug}/`);
  }

  test("the separator ends an excerpt in each format", () => {
    expect(queried("links")).toMatchObject({
      plain: "The “opening” is QUIET in links with talk.pdf.",
      short: "The “opening” is QUIET in links with talk.pdf.",
      markup: expect.stringMatching(/^<p class="para">The “opening” is <em>QUIET.*<\/em>\.<\/p>\s*$/),
      markdown: expect.stringMatching(/^The “opening” is [*_]QUIET.*[*_]\.\s*$/),
    });
  });

  test("an excerpt leaves out captions, styles and code, and cuts no emoji", () => {
    expect(queried("everything").plain).toMatch(/^Together Text runs/);
    expect(queried("cjk").plain).toBe("家族で海へ行きました👨‍👩‍👧‍👦とても楽しい一日でした。");
    expect(queried("cjk").cut).toMatch(/^家族で海へ行きました(👨‍👩‍👧‍👦)?…$/u);
  });

  test.each(["everything", "links", "cjk"])("MarkdownRemark agrees with the post %s", (slug) => {
    const { parent, ...post } = queried(slug);
    const { headings, ...shared } = parent;
    expect(post).toMatchObject(shared);
    expect(headings).toEqual(allInPost(slug, ":is(h2, h3)").map(({ id }) => ({ id })));
  });

  test("the table of contents is data, with the page's ids", () => {
    expect(queried("links").tableOfContents).toMatchObject([
      { id: "icons", text: "Icons", children: [{ id: "日本語の見出し", depth: 3 }] },
    ]);
  });
});
