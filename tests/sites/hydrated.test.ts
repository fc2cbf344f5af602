import fs from "node:fs";
import path from "node:path";
import * as pagefind from "pagefind";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { commentSettings } from "../../gatsby-theme-md-blog/src/internal/comment-settings.js";
import { browseSite } from "../support/browser.js";
import { repository } from "../support/folders.js";
import { build, createSite, readBuilt } from "../support/gatsby.js";
import { axeFindings, boxOf, elementsReady, jsonLdOf, metaOf, sidewaysScroll, styleOf } from "./reader-checks.js";
import { COMMENTS_HTML, serveComments, startNewsletterService } from "./service-checks.js";

/** The files of docs/guides/styling.md: each code block that has a path as its title. */
function stylingExamples() {
  const guide = fs.readFileSync(path.join(repository, "docs/guides/styling.md"), "utf8");
  return Object.fromEntries(
    [...guide.matchAll(/^```\w+ title="(.+?)"\n(.*?)^```$/gms)].map(([, name, code]) => [name, code]),
  );
}

let root: string;
let letters: Awaited<ReturnType<typeof startNewsletterService>>;
let site: Awaited<ReturnType<typeof browseSite>>;
const opened: Awaited<ReturnType<typeof site.open>>[] = [];

async function open(sitePath: string, options = {}) {
  const visit = await site.open(sitePath, options);
  opened.push(visit);
  await visit.page.waitForFunction("window.___navigate && !!Object.keys(document.querySelector('main')).length");
  if (sitePath !== "/plain/") await elementsReady(visit.page);
  return visit;
}

beforeAll(async () => {
  root = createSite("hydrated", stylingExamples());
  letters = await startNewsletterService();
  await build(root, { args: ["--prefix-paths"], env: { NEWSLETTER_URL: letters.action } });
  site = await browseSite(root, "/pre");
});
afterEach(() => Promise.all(opened.splice(0).map(({ page }) => page.context().close())));
afterAll(() => Promise.all([site?.close(), letters?.close()]));

const PAGES = [
  "/",
  "/page/2/",
  "/first/",
  "/long/",
  "/markup/",
  "/about/",
  "/archive/",
  "/tags/",
  "/tags/كتابة/",
  "/categories/",
  "/search/",
  "/now/",
];

test.each(PAGES)("%s hydrates with no error, passes axe and fits 320px", async (sitePath) => {
  const { page, errors, foreignRequests } = await open(sitePath, { width: 320 });
  expect(await sidewaysScroll(page)).toBe(0);
  expect(await axeFindings(page)).toEqual([]);
  await page.setViewportSize({ width: 1200, height: 800 });
  expect(await sidewaysScroll(page)).toBe(0);
  expect(await page.locator("style[data-emotion^=md-blog]").count()).toBe(1);
  expect(await page.locator("[data-md-blog-extra] ~ style[data-emotion=md-blog-global]").count()).toBe(0);
  expect({ errors, foreignRequests }).toEqual({ errors: [], foreignRequests: [] });
});

describe("Gatsby's router", () => {
  test("keeps the styles, the head and the custom elements right from post to post", async () => {
    const { page, errors } = await open("/", { permissions: ["clipboard-read", "clipboard-write"] });
    await page.evaluate("window.sameDocument = true");
    await page.click("a.u-url[href='/pre/first/']");
    await page.click(".md-blog-neighbours [rel=next]");
    await expect.poll(() => page.title()).toBe("المقالة الثانية · دفتر الهوامش");
    await page.click("md-blog-copy button");
    await expect.poll(() => page.evaluate("navigator.clipboard.readText()")).toBe("const second = 2;");
    await page.click("md-blog-scheme-toggle button");
    expect(await styleOf(page, "html", "background-color")).toBe("rgb(16, 18, 20)");
    expect(await page.evaluate("window.sameDocument")).toBe(true);
    expect(errors).toEqual([]);
  });

  test("brings the theme to a visit that began on a page of the site's own, and takes it away again", async () => {
    const html = readBuilt(root, "/plain/");
    expect(html).not.toMatch(/@layer md-blog|md-blog-scheme/);
    expect(html).toContain('data-emotion="css-global');
    const { page, errors } = await open("/plain/");
    await page.evaluate(() => localStorage.setItem("md-blog-scheme", "dark"));
    await page.click("text=To the blog");
    await elementsReady(page);
    expect(await styleOf(page, "html", "background-color")).toBe("rgb(16, 18, 20)");
    await page.click("text=Plain");
    await page.waitForSelector("text=A page with its own look");
    expect(await styleOf(page, "body", "margin-top")).toBe("8px");
    expect(await styleOf(page, "html", "background-color")).toBe("rgba(0, 0, 0, 0)");
    expect(await styleOf(page, "h1", "color")).toBe("rgb(1, 2, 3)");
    expect(errors).toEqual([]);
  });

  test("brings tabs, diagrams and zoom to the post that has them, and to no other", async () => {
    expect(readBuilt(root, "/first/")).not.toMatch(/md-blog-tabs|data-md-blog-extra="diagrams"/);
    const { page, errors } = await open("/first/");
    // The second time, their code has already run.
    for (let visit = 0; visit < 2; visit++) {
      await page.click(".md-blog-neighbours [rel=next]");
      await page.getByRole("tab", { name: "شاي" }).press("ArrowLeft");
      expect(await page.textContent("[role=tabpanel]:not([hidden])")).toContain("بن");
      await expect.poll(() => styleOf(page, "[role=tablist]", "display")).toBe("flex");
      await expect.poll(() => styleOf(page, ".md-blog-diagram", "overflow-x")).toBe("auto");
      expect(await axeFindings(page)).toEqual([]);
      await page.getByRole("button", { name: "مربع" }).click();
      await page.waitForSelector("dialog[open] img");
      await page.goBack();
      await page.waitForSelector("dialog[open]", { state: "detached" });
      expect(await page.textContent("h1")).toContain("الثانية");
      await page.goBack();
      await page.waitForSelector("h1:has-text('الأولى')");
    }
    expect(errors).toEqual([]);
  });

  async function followHit(page, query: string, href: string) {
    await page.keyboard.press("Control+k");
    await page.fill("dialog input", query);
    await page.click(`.md-blog-search-results a[href="${href}"]`);
    await page.waitForURL(`**${href}`);
  }

  test("follows a search hit, and runs a page's scripts once and in order, as a reload does", async () => {
    const inOrder = ["inline", "src", "after", "deferred"];
    const { page, errors } = await open("/first/");
    await page.evaluate("window.sameDocument = true");
    await followHit(page, "المدونة", "/pre/about/");
    await expect.poll(() => page.evaluate("window.steps")).toEqual(inOrder);
    await page.evaluate("___navigate('/pre/about/#md-blog-content')");
    await page.waitForURL("**#md-blog-content");
    expect(await page.evaluate("[window.sameDocument, window.steps]")).toEqual([true, inOrder]);

    // Its `const` cannot be declared again, so the second visit is a real load.
    await followHit(page, "zeppelin", "/pre/markup/");
    await page.waitForSelector("h1:has-text('Escaping')");
    await page.goBack();
    await page.waitForFunction("!window.sameDocument && window.___navigate");
    await elementsReady(page);
    expect([await page.evaluate("window.steps"), errors]).toEqual([inOrder, []]);
  });

  /** Scrolls as a reader does, who stays long enough for the position to be saved. */
  const readAt = (page, top: number) =>
    page.evaluate(async (top) => {
      scrollTo(0, top);
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    }, top);
  /** Unlike `page.click`, this does not scroll to the link first. */
  const follow = (page, link: string) => page.locator(link).first().dispatchEvent("click");
  async function expectAt(page, title: string, top: number) {
    await page.waitForSelector(`h1:has-text('${title}')`);
    await expect.poll(() => page.evaluate("scrollY")).toBe(top);
    // The router may scroll after the browser has.
    await page.waitForTimeout(300);
    expect(await page.evaluate("scrollY")).toBe(top);
  }

  test("returns from a footnote, and from the next post, to where the reader was", async () => {
    const { page, errors } = await open("/first/", { height: 400 });
    await readAt(page, 150);
    await follow(page, "[data-footnote-ref]");
    await page.waitForFunction("scrollY > 500");
    await readAt(page, 600);
    await follow(page, ".md-blog-neighbours [rel=next]");
    await expectAt(page, "الثانية", 0);
    await page.goBack();
    await expectAt(page, "الأولى", 600);
    await page.goBack();
    await expectAt(page, "الأولى", 150);
    await page.reload();
    await elementsReady(page);
    await expectAt(page, "الأولى", 150);
    expect(errors).toEqual([]);
  });

  test("opens a post that was seen before at the top, by a link in a body too", async () => {
    const { page } = await open("/first/", { height: 400 });
    await readAt(page, 500);
    await follow(page, ".md-blog-neighbours [rel=next]");
    await expectAt(page, "الثانية", 0);
    await follow(page, ".md-blog-prose a[href='/pre/first/']");
    await page.waitForURL("**/first/");
    await elementsReady(page);
    await expectAt(page, "الأولى", 0);
    await follow(page, ".md-blog-neighbours [rel=next]");
    await expectAt(page, "الثانية", 0);
    await page.goBack();
    await expectAt(page, "الأولى", 0);
  });

  test("opens the fold that hides a hit, and Back finds the search as it was left", async () => {
    const { page, errors } = await open("/search/?q=pangolin", { height: 300 });
    await page.evaluate("window.sameDocument = true");
    await page.waitForSelector("main .md-blog-search-results a");
    await readAt(page, 120);
    await follow(page, "main .md-blog-search-results a");
    await page.waitForSelector("details[open]:has-text('pangolin')");
    await page.waitForFunction(() => {
      const { top } = document.querySelector("details.md-blog-callout p")!.getBoundingClientRect();
      return top > 0 && top < innerHeight;
    });
    await page.goBack();
    await page.waitForSelector("main .md-blog-search-results a:focus");
    await expect.poll(() => page.evaluate("scrollY")).toBe(120);
    expect(await page.inputValue("main input")).toBe("pangolin");
    expect([await page.evaluate("window.sameDocument"), errors]).toEqual([true, []]);
  });

  test("leaves the address of a missing page as it is, in a language with its own 404 page", async () => {
    const { page } = await open("/");
    const missing = `${site.origin}/pre/fr/x/?a=1`;
    await page.route(missing, (route) =>
      route.fulfill({ status: 404, contentType: "text/html", body: readBuilt(root, "/fr/404.html") }),
    );
    await page.goto(missing);
    await elementsReady(page);
    expect([await page.evaluate("location.href"), await page.getAttribute("html", "lang")]).toEqual([missing, "fr"]);
  });

  test("is not given links to files", async () => {
    const { page } = await open("/");
    expect(await page.getAttribute("nav a:text('Zip')", "href")).toBe("/pre/all.zip");
  });
});

test("a search index that was replaced under the open page is loaded anew", async () => {
  const { page } = await open("/search/");
  const folder = path.join(root, "public/search-index");
  const { index } = await pagefind.createIndex();
  await index!.addCustomRecord({ url: "/pre/new/", content: "quokka", language: "ar", meta: { title: "New" } });
  await page.fill("main input", "zeppelin");
  await page.waitForSelector("main mark");
  fs.renameSync(folder, `${folder}-old`);
  try {
    await index!.writeFiles({ outputPath: folder });
    await page.fill("main input", "quokka");
    await page.waitForSelector("main a[href='/pre/new/']");
  } finally {
    await pagefind.close();
    fs.rmSync(folder, { recursive: true, force: true });
    fs.renameSync(`${folder}-old`, folder);
  }
});

test("on paper, a post has the blog's name and address, and no navigation", async () => {
  const { page } = await open("/first/");
  await page.emulateMedia({ media: "print" });
  expect(await page.locator(".md-blog-header").innerText()).toBe("دفتر الهوامش");
  const after = "getComputedStyle(document.querySelector('.md-blog-header'), '::after').content";
  expect(await page.evaluate(after)).toBe('"example.com/pre"');
});

describe("languages", () => {
  test("the site's locale sets direction, texts and digits, and the margins change sides", async () => {
    const { page } = await open("/first/");
    expect([await page.getAttribute("html", "lang"), await page.getAttribute("html", "dir")]).toEqual(["ar-EG", "rtl"]);
    expect(await page.textContent(".md-blog-series .md-blog-note")).toBe("الجزء ١ من ٢");
    expect((await boxOf(page, "md-blog-contents")).x).toBeLessThan((await boxOf(page, ".e-content")).x);
    expect(await styleOf(page, "pre", "direction")).toBe("ltr");
  });

  test("a post's own language sets those of its page", async () => {
    const { page } = await open("/long/");
    expect([await page.getAttribute("html", "lang"), await page.getAttribute("html", "dir")]).toEqual(["de", "ltr"]);
    expect(await page.textContent("md-blog-contents p")).toBe("Inhalt");
    expect(await page.textContent("time.dt-published")).toBe("10. März 2024");
  });
});

describe("front matter", () => {
  const title = 'Escaping </script><script>window.broken = true</script> & "quotes"';

  test("a title that looks like markup stays text in the head, the page and search", async () => {
    const { page } = await open("/markup/");
    const { page: asBuilt, ...rest } = await site.open("/markup/", { javaScriptEnabled: false });
    opened.push({ page: asBuilt, ...rest });
    for (const view of [page, asBuilt]) {
      expect(await view.textContent("h1")).toBe(title);
      expect(await metaOf(view, "og:title")).toBe(title);
      expect((await jsonLdOf(view)).headline).toBe(title);
    }
    await page.keyboard.press("Control+k");
    await page.keyboard.type("zeppelin");
    const hit = page.locator(".md-blog-search-results li");
    expect(await hit.locator("a").first().textContent()).toBe(title);
    expect(await hit.locator("a").first().getAttribute("href")).toBe("/pre/markup/");
    expect(await hit.textContent()).toContain("sees <script>window.broken = true</script> as text");
    expect(await hit.locator("img, script").count()).toBe(0);
    expect(await page.evaluate("window.broken")).toBeUndefined();
  });

  test("toc: false and comments: false leave those out", async () => {
    const { page } = await open("/markup/");
    expect(await page.locator(".md-blog-contents, .md-blog-comments").count()).toBe(0);
  });

  test("an unlisted post is not to be indexed, and shows a tag that has no page without a link", async () => {
    const { page } = await open("/unlisted/");
    expect(await metaOf(page, "robots")).toBe("noindex");
    expect(await page.locator("a.p-category").allTextContents()).toEqual(["كتابة"]);
    expect(await page.locator("span.p-category").allTextContents()).toEqual(["سرّي"]);
  });
});

describe("head and slots/head", () => {
  const runs = (page) => page.evaluate("[window.headRuns, window.slotRuns, window.slotPages?.length]");

  test("a script runs once, however many pages the router brings, unless its code differs", async () => {
    const { page, errors } = await open("/first/");
    expect(await runs(page)).toEqual([1, 1, 1]);
    await page.click(".md-blog-neighbours [rel=next]");
    await expect.poll(() => metaOf(page, "from-slot")).toContain("/second/");
    await page.goBack();
    await expect.poll(() => metaOf(page, "from-slot")).toContain("/first/");
    expect([await runs(page), errors]).toEqual([[1, 1, 2], []]);
    expect(await page.locator("head > meta[name='fediverse:creator']").count()).toBe(1);
    expect(await styleOf(page, "html", "--font")).toBe("loaded");
  });

  test("a visit that begins on a page of the site's own gets them with the theme's first page", async () => {
    const { page, errors, foreignRequests } = await open("/plain/");
    expect(await runs(page)).toEqual([undefined, undefined, undefined]);
    await page.click("text=To the blog");
    await page.waitForFunction("window.headRuns && window.slotRuns");
    await page.click(".md-blog-neighbours [rel=next]");
    await page.waitForFunction("window.slotPages.length > 1");
    expect(await runs(page)).toEqual([1, 1, 2]);
    await expect.poll(() => styleOf(page, "html", "--font")).toBe("loaded");
    expect({ errors, foreignRequests }).toEqual({ errors: [], foreignRequests: [] });
  });
});

describe("newsletter", () => {
  test("is on the home page and on posts, and other pages have not even its styles", () => {
    const withForm = PAGES.filter((sitePath) => readBuilt(root, sitePath).includes("md-blog-newsletter"));
    expect(withForm).toEqual(["/", "/first/", "/long/", "/markup/"]);
  });

  test.each([true, false])(
    "posts a valid address with the hidden fields (JavaScript: %s)",
    async (javaScriptEnabled) => {
      const visit = await site.open("/long/", { javaScriptEnabled });
      opened.push(visit);
      const { page, foreignRequests } = visit;
      await page.route(letters.action, (route) => route.continue());
      const form = page.getByRole("form", { name: "Neue Beiträge per E-Mail" });
      for (const address of ["", "nobody", "me+tea@example.com"]) {
        // Without JavaScript, the `noscript` of the site's `head` loads its picture.
        expect(foreignRequests).toEqual(javaScriptEnabled ? [] : ["https://pixel.example/1.gif"]);
        expect(letters.received).toEqual([]);
        await form.getByRole("textbox", { name: "E-Mail" }).fill(address);
        await form.getByRole("button", { name: "Abonnieren" }).click();
      }
      await page.waitForSelector("h1:text('Subscribed')");
      const fields = { email_address: "me+tea@example.com", embed: "1", nonce: "", tag: 'a & "b"' };
      expect(letters.received.splice(0)).toEqual([{ method: "POST", fields }]);
    },
  );
});

describe("comments", () => {
  const script = (body: string) => ({
    contentType: "text/javascript",
    headers: { "access-control-allow-origin": "*" },
    body,
  });

  test("giscus is loaded on request, with the repository, language and scheme, and hears of the toggle", async () => {
    const { page } = await open("/first/");
    await page.route("https://giscus.app/client.js", (route) =>
      route.fulfill(
        script(`window.given = { ...document.currentScript.dataset };
        document.querySelector(".giscus").innerHTML = '<iframe class="giscus-frame" src="https://giscus.app/widget"></iframe>';`),
      ),
    );
    await page.route("https://giscus.app/widget", (route) =>
      route.fulfill({
        contentType: "text/html",
        body: "<p>ready</p><script>onmessage = (event) => (document.body.textContent = event.data.giscus.setConfig.theme)</script>",
      }),
    );
    await page.click("text=افتح النقاش");
    const widget = page.frameLocator(".giscus-frame");
    await widget.getByText("ready").waitFor();
    expect(await page.evaluate("window.given")).toEqual({
      repo: "owner/blog",
      repoId: "R_1",
      categoryId: "C_1",
      mapping: "pathname",
      lang: "ar",
      theme: "preferred_color_scheme",
    });
    await page.click("md-blog-scheme-toggle button");
    await expect.poll(() => widget.locator("body").textContent()).toBe("dark");

    await page.click(".md-blog-neighbours [rel=next]");
    await page.waitForSelector("h1:has-text('الثانية')");
    expect(await page.locator(".giscus-frame").count()).toBe(0);
    expect(await page.isVisible("text=افتح النقاش")).toBe(true);
  });

  test("a service that cannot be reached is reported, and can be tried again", async () => {
    const { page, foreignRequests } = await open("/first/");
    await page.click("text=افتح النقاش");
    await page.waitForSelector("text=تعذّر تحميل التعليقات.");
    await page.click("text=افتح النقاش");
    await expect.poll(() => foreignRequests).toEqual(["https://giscus.app/client.js", "https://giscus.app/client.js"]);
  });

  test("a snippet is loaded on request, and afresh for the next post", async () => {
    const { page, errors } = await open("/plain/");
    // The site has giscus, so the snippet is put in its place in the data that React reads.
    await page.route("**/page-data/sq/d/*", async (route) => {
      const json = await (await route.fetch()).json();
      if (json.data.mdBlogSite) json.data.mdBlogSite.comments = { html: COMMENTS_HTML };
      await route.fulfill({ json });
    });
    await serveComments(page);
    await page.reload();
    await page.waitForFunction("window.___navigate");
    await page.click("text=To the blog");
    await page.click("md-blog-comments-html:defined button");
    await page.waitForSelector("text=Thread of /pre/first/");
    await page.click(".md-blog-neighbours [rel=next]");
    await page.waitForSelector("h1:has-text('الثانية')");
    expect([await page.locator("#thread").count(), errors]).toEqual([0, []]);
    await page.click("md-blog-comments-html button");
    await page.waitForSelector("text=Thread of /pre/second/");
    expect(await page.evaluate("history.state.mdBlogComments")).toBe(false);
  });

  test("Disqus is given the post's disqusId, and is reset for the next post", async () => {
    const { page } = await open("/first/");
    await page.route("https://my-blog.disqus.com/embed.js", (route) =>
      route.fulfill(
        script(`const read = (config) => { const thread = { page: {} }; config.call(thread); window.thread = thread.page; };
        read(disqus_config); window.DISQUS = { reset: ({ config }) => read(config) };`),
      ),
    );
    for (const disqusId of ["old-42", "old-43"]) {
      const post = { title: "A post", url: "https://example.com/a/", lang: "en", disqusId };
      const settings = JSON.stringify(commentSettings({ disqus: { shortname: "my-blog" } }, post));
      await page.locator("md-blog-comments").evaluate((element, json) => (element.dataset.settings = json), settings);
      await page.click("text=افتح النقاش");
      await expect
        .poll(() => page.evaluate("window.thread"))
        .toEqual({ identifier: disqusId, title: post.title, url: post.url });
      await page.click(".md-blog-neighbours [rel=next]");
      await page.waitForSelector("md-blog-comments button");
    }
  });
});

describe("the examples of docs/guides/styling.md", () => {
  test("plain CSS sets properties, and beats a more specific rule of the theme's", async () => {
    const { page } = await open("/first/");
    expect(await styleOf(page, ".md-blog-eyebrow", "color")).toBe("rgb(11, 110, 79)");
    expect((await boxOf(page, "main")).width).toBe(640);
    expect(await styleOf(page, "h1", "font-weight")).toBe("400");
  });

  test("shadowed tokens, a wrapper, a slot and a replaced component", async () => {
    const { page } = await open("/first/");
    expect(await styleOf(page, "html", "background-color")).toBe("rgb(255, 255, 255)");
    expect(await styleOf(page, "h1", "font-family")).toBe("system-ui, sans-serif");
    expect(await page.textContent("footer")).toMatch(/دفتر الهوامش.*CC BY 4\.0/);
    expect(await page.textContent(".e-content >> xpath=../following-sibling::p[1]")).toBe(
      "With thanks to the readers.",
    );
    expect(await page.getAttribute("text=Reply by mail", "href")).toContain(encodeURIComponent("المقالة الأولى"));
  });

  test("a replaced template runs its own query", async () => {
    const { page } = await open("/about/");
    expect(await page.textContent(".md-blog-lead")).toBe("1 min");
  });

  test("a page of the site's own uses the layout, the post list and the hooks", async () => {
    expect(readBuilt(root, "/now/").split("</head>")[0]).toContain("@layer md-blog");
    const { page } = await open("/now/");
    expect(await page.textContent(".md-blog-lead")).toBe("Lately on دفتر الهوامش");
    expect(
      await page.locator(".h-entry a.u-url").evaluateAll((links) => links.map((link) => link.getAttribute("href"))),
    ).toEqual(["/pre/long/", "/pre/second/"]);
  });
});
