import fs from "node:fs";
import path from "node:path";
import sharp from "sharp";
import starter from "../../../package.json" with { type: "json" };
import { browseSite } from "../../support/browser.js";
import { repository, tempFolder, writeFiles } from "../../support/folders.js";
import { readBuilt } from "../../support/gatsby.js";
import { succeed } from "./outside.js";

const fixture = path.join(repository, "tests/fixtures/existing-site");

const dependencies = {
  gatsby: "^5.16.1",
  "gatsby-plugin-feed": "^5.16.0",
  "gatsby-plugin-image": "^3.16.0",
  "gatsby-plugin-sharp": "^5.16.0",
  "gatsby-plugin-sitemap": "^6.16.0",
  "gatsby-remark-smartypants": "^6.16.0",
  "gatsby-source-filesystem": "^5.16.0",
  "gatsby-transformer-remark": "^6.16.0",
  "gatsby-transformer-sharp": "^5.16.0",
  react: "^18",
  "react-dom": "^18",
};

/** A Gatsby site with Markdown of its own, and the pins that the guide asks for. Nothing is installed yet. */
export async function createHostSite() {
  const root = tempFolder();
  fs.cpSync(fixture, root, { recursive: true });
  const photo = await sharp({ create: { width: 600, height: 400, channels: 3, background: "teal" } })
    .png()
    .toBuffer();
  const manifest = { name: "workshop", private: true, dependencies, overrides: starter.overrides };
  writeFiles(root, {
    "package.json": JSON.stringify(manifest),
    "notes/photo.png": photo,
    "content/posts/photo.png": photo,
  });
  return root;
}

/** Lists the theme in a config of this name, adds the filter of the guide, and a page and a shadow that use the theme. */
export function addTheme(root: string, configName: string) {
  fs.rmSync(path.join(root, "gatsby-config.js"));
  const read = (file) => fs.readFileSync(path.join(fixture, file), "utf8");
  const filtered = (file) =>
    read(file).replace(/allMarkdownRemark \{/, "allMarkdownRemark(filter: { isMdBlog: { eq: false } }) {");
  writeFiles(root, {
    [configName]: read(`with-theme/${configName}`),
    "src/pages/latest.jsx": read("with-theme/latest.jsx"),
    "src/gatsby-theme-md-blog/slots/footer.js": 'export default () => "From the workshop";',
    "own-config.js": filtered("own-config.js"),
    "gatsby-node.js": filtered("gatsby-node.js"),
  });
}

export async function buildAfresh(root: string) {
  for (const folder of [".cache", "public"]) fs.rmSync(path.join(root, folder), { recursive: true, force: true });
  return succeed(root, ["npx", "--no", "--", "gatsby", "build"]);
}

/** The computed styles of the page's frame and of each element of its content. */
export function computedStyles(page) {
  return page.$$eval(
    "html, body, main, main > :not(.gatsby-image-wrapper), main div > *:not(.gatsby-image-wrapper *)",
    (elements) =>
      elements.map((element) => {
        const style = getComputedStyle(element);
        return [
          element.tagName,
          ...["color", "background-color", "font", "margin", "padding", "box-sizing", "color-scheme"].map((name) =>
            style.getPropertyValue(name),
          ),
        ];
      }),
  );
}

/** All that the site published before the theme came. */
export async function ownOutput(root: string) {
  const site = await browseSite(root);
  const pages = {};
  try {
    for (const url of ["/", "/404.html", "/notes/chisel/", "/blog/archive/"]) {
      const { page } = await site.open(url);
      pages[url] = { main: /<main>.*<\/main>/s.exec(readBuilt(root, url))?.[0], styles: await computedStyles(page) };
    }
  } finally {
    await site.close();
  }
  return { pages, feed: readBuilt(root, "/rss.xml").replace(/<lastBuildDate>.*?</, "<") };
}
