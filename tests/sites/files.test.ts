import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fromHtml } from "hast-util-from-html";
import { select, selectAll } from "hast-util-select";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { listFiles, writeFiles } from "../support/folders.js";
import { build, readBuilt } from "../support/gatsby.js";
import { picture, sharp } from "../unit/assets/pictures.js";
import { createFilesSite, png, queried } from "./files-site.js";

const { root, server, dead } = await createFilesSite();
let log = "";
afterAll(() => server.close());

const inPublic = (url: string) => path.join(root, "public", decodeURIComponent(url.split(" ")[0]));
const widthAt = async (url: string) => (await sharp(inPublic(url)).metadata()).width;
const page = (name: string) => fromHtml(readBuilt(root, `/${name}/`));
const post = (title: string) => queried(root, "covers").allMdBlogPost.nodes.find((node) => node.title === title);
const gallery = () => queried(root, "covers").markdownRemark.frontmatter.gallery;
const partner = () => queried(root, "partners").partnersJson;
const remote = () => queried(root, "page-content").pageContent;
const bodyImage = (alt: string) => select(`.e-content img[alt=${alt}]`, page("relative"))!.properties;
const notesLink = () => String(select('.e-content a[href$="notes.txt"]', page("relative"))!.properties.href);

/** For each queried `File`, the width of the picture that sharp wrote, else its name. */
function shown(...files) {
  return Promise.all(
    files.map((file) => {
      const images = file?.childImageSharp?.gatsbyImageData.images;
      return images ? widthAt(images.sources[0].srcSet) : (file?.base ?? null);
    }),
  );
}

function expectLastingWarnings() {
  expect(log).toMatch(/partners\.json:\d+ +not published, as it leads out of static: \.\.\/package\.json/);
  expect(log).toMatch(/partners\.json:\d+ +wrong letter case: IMG\/Two\.png \(in PartnersJson\.photos\[4\]\)/);
  expect(log).toMatch(/corrupt\.md:4 +image cannot be read/);
  expect(log).toMatch(/unreachable\.md:4 +cannot download/);
  const reasons = ["404", "more than 5000 ms", "HTML page", "maxBytes", "refused", "only http"];
  dead.forEach((url, at) =>
    expect(log).toMatch(new RegExp(`${url}: .*${reasons[at]}.*PageContent.downloads\\[${at + 1}`)),
  );
}

describe("a cold build", () => {
  beforeAll(async () => void (log = await build(root)));

  test("covers and social images are files, whether relative, absolute or remote", async () => {
    const covers = ["Relative", "Absolute", "Remote", "Drawing", "Moving"].map((title) => post(title).cover);
    expect(await shown(...covers, post("Relative").socialImage)).toEqual([11, 14, 31, "logo.svg", "moving.gif", 12]);
    expect(["Missing", "Corrupt", "Unreachable"].map((title) => post(title).cover)).toEqual([null, null, null]);
  });

  test.each([
    ["relative", 11],
    ["absolute", 14],
    ["remote", 31],
    ["drawing", 120],
    ["moving", 40],
  ])("the page of %s shows its cover", async (name, width) => {
    const { properties } = select("img.u-featured", page(name))!;
    expect([properties.width, await widthAt(String(properties.src))]).toEqual([width, width]);
  });

  test("a remote cover that cannot be had is a plain img", () => {
    expect(select("img.u-featured", page("unreachable"))!.properties.src).toBe(post("Unreachable").frontmatter.cover);
  });

  test("nothing else is rewritten, in page or static queries", () => {
    const links = [{ url: "/prices/" }, { url: "/img/two.png" }];
    expect(post("Relative").frontmatter).toMatchObject({ links, featuredImage: "./cover.JPG" });
    expect(queried(root, "covers").markdownRemark.frontmatter).toMatchObject({ links, mood: "sunny" });
    expect(select("#links", page("prices"))!.children).toMatchObject([{ value: "/prices/ /img/two.png" }]);
  });

  test("a user's key reaches a shadowed component", () => {
    expect(select("#mood", page("relative"))!.children).toMatchObject([{ value: "sunny" }]);
  });

  test("directives find files, in nested objects and under short forms too", async () => {
    const { logo, badge, portrait, office } = partner();
    expect(await shown(logo, badge, portrait, office.sign, office.plate)).toEqual(["logo.svg", 21, 21, 22, 22]);
    expect(fs.readFileSync(inPublic(logo.publicURL), "utf8")).toContain("<svg");
    expect(log).toContain("PartnersJson.badge: badge.png in content/assets -> content/assets/badge.png");
  });

  test("a list keeps its order, with null for what is missing, outside or corrupt", async () => {
    expect(await shown(...partner().photos)).toEqual([23, null, 24, null, 23, null]);
    expect(log).toMatch(
      /partners\.json:\d+ +file not found in static: \/img\/later\.png \(in PartnersJson\.photos\[1\]\)/,
    );
  });

  test("URL fields get a file each, at any depth, and keep their URL", async () => {
    const { main_image_url, main_image_urlFile, blocks } = remote();
    const nested = blocks.flatMap(({ sections }) => sections.map((section) => section.nested_image_urlFile));
    expect(await shown(main_image_urlFile, ...nested)).toEqual([32, 33, 34, 35, 33]);
    expect(await shown(...gallery().map(({ srcFile }) => srcFile))).toEqual([34, null]);
    expect([main_image_url, gallery()[0].src]).toEqual([`${server.origin}/main.png`, `${server.origin}/b.png`]);
  });

  test("a URL is downloaded once, and a dead one is null", async () => {
    expect(server.requests.map(({ path }) => path)).toEqual([...new Set(server.requests.map(({ path }) => path))]);
    expect(await shown(...remote().downloadsFile)).toEqual(["talk.pdf", ...dead.map(() => null)]);
  });

  test("each problem is named with its file and field", expectLastingWarnings);

  test("Gatsby has no warning of its own", () => {
    expect(log.match(/^warn(ing)? \S.*/gm)).toEqual([expect.stringContaining("gatsby-theme-md-blog found problems")]);
  });
});

describe("a warm build, after files were replaced, added and deleted", () => {
  let before: { body: string; notes: string };

  beforeAll(async () => {
    before = { body: String(bodyImage("Body").src), notes: notesLink() };
    writeFiles(root, {
      "content/posts/relative/cover.JPG": await picture("jpeg", 51, 10),
      "content/posts/relative/body.png": await png(52),
      "content/posts/relative/later.png": await png(53),
      "content/posts/relative/notes.txt": "second notes",
      "content/assets/badge.png": await png(54),
      "static/img/later.png": await png(55),
    });
    for (const file of ["static/media/Blog/a.jpg", "src/logos/sign.png"]) fs.rmSync(path.join(root, file));
    // As after a killed build: Gatsby remembers the job, whose input is still there and whose output is not.
    const cover = await png(31);
    writeFiles(root, { [`.cache/md-blog-sharp-inputs/${createHash("md5").update(cover).digest("hex")}`]: cover });
    fs.rmSync(path.join(root, "node_modules/.cache/md-blog"), { recursive: true });
    fs.rmSync(inPublic(String(select("img.u-featured", page("remote"))!.properties.src)));
    Object.assign(server.routes, {
      "/main.png": await png(56),
      "/late.png": await png(57),
      "/cover": (response) => response.destroy(),
      "/b.png": (response) => response.writeHead(503).end(),
      "/c.png": undefined,
    });
    log = await build(root);
  });

  test("covers follow", async () => {
    expect(await shown(...["Relative", "Missing", "Absolute"].map((title) => post(title).cover))).toEqual([
      51,
      55,
      null,
    ]);
    expect(select("img.u-featured", page("relative"))!.properties.width).toBe(51);
    expect(select("img.u-featured", page("absolute"))).toBeUndefined();
    expect(log).toMatch(/absolute\.md:4 +image not found/);
  });

  test("the body follows, and its old files leave public", async () => {
    expect(await Promise.all(["Body", "Later"].map((alt) => widthAt(String(bodyImage(alt).src))))).toEqual([52, 53]);
    expect(fs.readFileSync(inPublic(notesLink()), "utf8")).toBe("second notes");
    expect(Object.values(before).filter((url) => fs.existsSync(inPublic(url)))).toEqual([]);
  });

  test("directives follow", async () => {
    const { badge, photos, office } = partner();
    expect(await shown(badge, photos[1], office.sign)).toEqual([54, 55, null]);
    expect(log).toContain("file not found in src/logos: sign.png (in PartnersJson.office.sign)");
    expect(log).not.toMatch(/not found.*later\.png/);
  });

  test("remote files are revalidated, and an earlier copy stands in for a server that is down", async () => {
    const { main_image_urlFile, blocks } = remote();
    const nested = blocks.flatMap(({ sections }) => sections.map((section) => section.nested_image_urlFile));
    expect(await shown(main_image_urlFile, ...nested)).toEqual([56, 33, 34, null, 33]);
    expect(await shown(gallery()[1].srcFile, post("Remote").cover)).toEqual([57, 31]);
    expect(server.statusesOf("/a.png")).toEqual([200, 304]);
    expect(log).toMatch(/index\.md:8 +using an earlier copy of \S+b\.png: the server answered 503/);
  });

  test("every picture that a page names is in public, even one that had been lost", () => {
    const pages = listFiles(path.join(root, "public")).filter((file) => file.endsWith(".html"));
    const urls = pages
      .flatMap((file) => selectAll("picture > [srcset]", fromHtml(readBuilt(root, file))))
      .flatMap(({ properties }) => String(properties.srcSet).split(/, ?/));
    expect(urls).toContainEqual(expect.stringMatching(/cover\.png 31w$/));
    expect(urls.filter((url) => !fs.existsSync(inPublic(url)))).toEqual([]);
  });

  test("the warnings that still hold are repeated", expectLastingWarnings);
});
