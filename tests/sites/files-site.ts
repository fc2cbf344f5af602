import { createSite, readBuilt } from "../support/gatsby.js";
import { serveFiles, stall, webPage } from "../unit/assets/file-server.js";
import { animation, drawing, picture, truncated } from "../unit/assets/pictures.js";

/** Each picture has a width of its own, by which a test knows it. */
export const png = (width: number) => picture("png", width, 10);

const post = (title: string, frontMatter: string, body = "Text.") =>
  `---\ntitle: ${title}\ndate: 2020-01-02\n${frontMatter}\n---\n\n${body}\n`;

/** tests/fixtures/files with its posts and pictures, and the server of its remote files. */
export async function createFilesSite() {
  const server = await serveFiles({
    "/cover": await png(31),
    "/main.png": await png(32),
    "/a.png": await png(33),
    "/b.png": await png(34),
    "/c.png": await png(35),
    "/talk.pdf": "%PDF",
    "/stalls.png": stall,
    "/page": webPage,
    "/huge.pdf": Buffer.alloc(200_000),
  });
  const closed = await serveFiles({});
  await closed.close();
  const url = (path: string) => server.origin + path;
  const sections = (...paths: string[]) => ({ sections: paths.map((path) => ({ nested_image_url: url(path) })) });
  const dead = [
    ...["/gone.png", "/stalls.png", "/page", "/huge.pdf"].map(url),
    `${closed.origin}/a.png`,
    "file:///a.png",
  ];

  const root = createSite("files", {
    "cms.json": JSON.stringify({
      main_image_url: url("/main.png"),
      downloads: [url("/talk.pdf"), ...dead],
      blocks: [sections("/a.png", "/b.png"), sections("/c.png", "/a.png")],
    }),
    "content/posts/relative/index.md": post(
      "Relative",
      [
        "featuredImage: ./cover.JPG",
        "socialImage: share.png",
        "mood: sunny",
        "links: [{ url: /prices/ }, { url: /img/two.png }]",
        `gallery: [{ src: "${url("/b.png")}" }, { src: "${url("/late.png")}" }]`,
      ].join("\n"),
      "![Body](body.png) ![Later](later.png) ![Cut](/img/cut.png) [Notes](notes.txt)",
    ),
    "content/posts/relative/cover.JPG": await picture("jpeg", 11, 10),
    "content/posts/relative/share.png": await png(12),
    "content/posts/relative/body.png": await png(13),
    "content/posts/relative/notes.txt": "first notes",
    "content/posts/absolute.md": post("Absolute", "cover: /media/Blog/a.jpg"),
    "content/posts/drawing.md": post("Drawing", "image: /img/logo.svg"),
    "content/posts/moving.md": post("Moving", "hero_image: moving.gif"),
    "content/posts/remote.md": post("Remote", `cover: ${url("/cover")}`),
    "content/posts/unreachable.md": post("Unreachable", `cover: ${closed.origin}/cover.png`),
    "content/posts/missing.md": post("Missing", "cover: /img/later.png"),
    "content/posts/corrupt.md": post("Corrupt", "cover: /img/cut.png"),
    "content/assets/moving.gif": await animation("gif"),
    "content/assets/badge.png": await png(21),
    "src/logos/sign.png": await png(22),
    "static/media/Blog/a.jpg": await picture("jpeg", 14, 10),
    "static/img/logo.svg": drawing(),
    "static/img/two.png": await png(23),
    "static/img/one more.png": await png(24),
    "static/img/cut.png": await truncated("png"),
    "static/broken.json": "{ not JSON",
    "static/broken.md": "---\n: [\n---",
  });
  return { root, server, dead };
}

/** What a page's query gave. */
export function queried(root: string, page: string) {
  return JSON.parse(readBuilt(root, `/page-data/${page}/page-data.json`)).result.data;
}
