import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { createFilesSite, png } from "../sites/files-site.js";
import { develop, eventually } from "../support/develop.js";
import { writeFiles } from "../support/folders.js";
import { sharp } from "../unit/assets/pictures.js";

// As on an author's machine, where sharp makes a picture only when the browser asks for it.
vi.stubEnv("GATSBY_ENABLE_LAZY_IMAGES_IN_CI", "1");
const { root, server } = await createFilesSite();
writeFiles(root, { "content/posts/relative/body.png": await png(2000) });
const site = await develop(root);
afterAll(() => Promise.all([site.kill(), server.close()]));

async function query(query: string) {
  const request = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify({ query }) };
  return (await (await fetch(`${site.origin}/___graphql`, request)).json()).data;
}

const WIDTH = "childImageSharp { original { width } }";
const widthOf = (file) => file?.childImageSharp.original.width ?? null;

test("the names of the short forms are logged", () => {
  expect(site.output()).toContain("@fileByLogosPath finds files in src/logos");
});

test("a picture is made when it is asked for", async () => {
  const { mdBlogPost } = await query('{ mdBlogPost(title: { eq: "Relative" }) { html } }');
  const [, url] = /(\/static\/\S+\.webp) 720w/.exec(mdBlogPost.html)!;
  expect(fs.existsSync(path.join(root, "public", url))).toBe(false);
  const bytes = await (await fetch(site.origin + url)).arrayBuffer();
  expect(await sharp(bytes).metadata()).toMatchObject({ format: "webp", width: 720 });
});

test("a URL that an edit brings is downloaded", async () => {
  const post = path.join(root, "content/posts/relative/index.md");
  server.routes["/new.png"] = await png(61);
  fs.writeFileSync(post, fs.readFileSync(post, "utf8").replace("/late.png", "/new.png"));
  await eventually(async () => {
    const { markdownRemark } = await query(
      `{ markdownRemark(frontmatter: { title: { eq: "Relative" } }) { frontmatter { gallery { srcFile { ${WIDTH} } } } } }`,
    );
    expect(markdownRemark.frontmatter.gallery.map(({ srcFile }) => widthOf(srcFile))).toEqual([34, 61]);
  });
  expect(server.statusesOf("/b.png")).toEqual([200]);
});

test("directives follow files that are added, replaced and deleted", async () => {
  writeFiles(root, { "static/img/later.png": await png(62), "content/assets/badge.png": await png(63) });
  fs.rmSync(path.join(root, "src/logos/sign.png"));
  await eventually(async () => {
    const { partnersJson } = await query(
      `{ partnersJson { photos { ${WIDTH} } badge { ${WIDTH} } office { sign { ${WIDTH} } } } }`,
    );
    const { photos, badge, office } = partnersJson;
    expect([photos[1], badge, office.sign].map(widthOf)).toEqual([62, 63, null]);
  });
});
