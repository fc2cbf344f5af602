import fs from "node:fs";
import path from "node:path";
import sharp from "sharp";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { PIN_FIELDS } from "../../gatsby-theme-md-blog/node/options/pins.js";
import { eventually, freePort } from "../support/develop.js";
import { repository, tempFolder, writeFiles } from "../support/folders.js";
import { readBuilt, start } from "../support/gatsby.js";
import { packTheme, succeed } from "./installing/outside.js";

const fixture = path.join(repository, "tests/fixtures/server-site");
// Through its script in .bin, as a user runs it: that is where pnpm tells Node of the packages that it hoists.
const gatsby = ["--no", "--", "gatsby"];

let tarball: string;
beforeAll(async () => void (tarball = await packTheme()));

/** A site with an SSR page and a DSG page, and the pins of the guide. */
async function installSite(pins: object, command: string[]) {
  const root = tempFolder();
  fs.cpSync(fixture, root, { recursive: true });
  const dependencies = {
    gatsby: "^5.16.1",
    react: "^18",
    "react-dom": "^18",
    "gatsby-theme-md-blog": `file:${tarball}`,
  };
  const photo = sharp({ create: { width: 600, height: 400, channels: 3, background: "teal" } });
  writeFiles(root, {
    "package.json": JSON.stringify({ name: "site", private: true, dependencies, ...pins }),
    "content/posts/photo.png": await photo.png().toBuffer(),
  });
  const registry = (await succeed(root, ["npm", "config", "get", "registry", "--loglevel=silent"])).trim();
  await succeed(root, ["npx", "--yes", ...command, "--prefer-offline", "--registry", registry]);
  return root;
}

// Gatsby's own `engines` ends at Node 25, and Yarn 1 holds it to that.
test.skipIf(parseInt(process.versions.node) >= 26)("Yarn 1 installs a site that builds", async () => {
  const root = await installSite(PIN_FIELDS.yarn, ["yarn@1", "install"]);
  // Engines take as long as the rest of a build, and are tried below.
  for (const name of ["src", "gatsby-node.mjs"]) fs.rmSync(path.join(root, name), { recursive: true });
  await succeed(root, ["npx", ...gatsby, "build"]);
  expect(readBuilt(root, "/blog/hello/")).toMatch(/<picture.*<strong>hello!<\/strong>/s);
});

describe("pnpm 10, and pages made on a server", () => {
  let root: string;
  let shipped;

  beforeAll(async () => {
    root = await installSite(PIN_FIELDS.pnpm, ["pnpm@10", "install"]);
    await succeed(root, ["npx", ...gatsby, "build"]);
    shipped = JSON.parse(fs.readFileSync(path.join(root, "shipped.json"), "utf8"));
  });

  test("an alias is a 301 for the adapter and a page for other hosts, unless the site has a page there", () => {
    expect(shipped.routesManifest.filter(({ type }) => type === "redirect")).toMatchObject([
      { path: "/old%20caf%C3%A9/", toPath: "/blog/hello/", status: 301 },
    ]);
    expect(readBuilt(root, "/old café/")).toContain("url=/blog/hello/");
  });

  test("gatsby serve answers for both kinds of page", async () => {
    const port = String(await freePort());
    const server = start("npx", [...gatsby, "serve", "-H", "127.0.0.1", "-p", port], { cwd: root });
    onTestFinished(async () => void (await server.kill()));
    const get = async (url: string) => (await fetch(`http://127.0.0.1:${port}${url}`)).text();
    await eventually(() => get("/blog/"));
    expect(await get("/live/?name=Ada")).toMatch(/@layer md-blog.*<p id="name">Ada</s);
    expect(await get("/deferred/")).toContain("<strong>hello!</strong>");
  });

  test("the files that an adapter ships are all that a deferred page needs", async () => {
    const host = tempFolder();
    const files = shipped.functionsManifest[0].requiredFiles.filter((file) => fs.existsSync(path.join(root, file)));
    for (const file of files) fs.cpSync(path.join(root, file), path.join(host, file));
    // A host adds the two packages that the entry point itself requires.
    fs.mkdirSync(path.join(host, "node_modules"));
    for (const name of ["node_modules/fs-extra", "node_modules/linkfs"]) {
      fs.symlinkSync(path.join(repository, name), path.join(host, name), "junction");
    }
    fs.renameSync(root, `${root}-away`);
    onTestFinished(() => fs.renameSync(`${root}-away`, root));
    const url = "/page-data/deferred/page-data.json";
    await succeed(host, [process.execPath, path.join(fixture, "ask-function.cjs"), url, "answer.json"]);

    const html = expect.stringMatching(/<strong>hello!<\/strong>.*remark-fa-link.*shiki/s);
    expect(JSON.parse(fs.readFileSync(path.join(host, "answer.json"), "utf8")).result.data).toMatchObject({
      mdBlogPost: {
        html,
        excerpt: expect.stringContaining("Say hello! to a friend"),
        editUrl: "https://example.com/edit/content/posts/hello.md",
        cover: { publicURL: expect.toSatisfy((url) => fs.existsSync(`${root}-away/public${url}`)) },
        coverImage: { src: expect.stringMatching(/^\/static\//) },
        frontmatter: { client_email: "a@example.com" },
      },
      card: { frontmatter: expect.toSatisfy((keys) => Object.keys(keys).join() === "thanks") },
      markdownRemark: {
        isMdBlog: true,
        html,
        htmlAst: { type: "root" },
        excerpt: expect.stringContaining("**hello!**"),
        timeToRead: 1,
        tableOfContents: expect.stringContaining("/blog/hello/#a-heading"),
        headings: [{ value: "A heading" }],
      },
      tool: { short: { base: "saw.svg" }, long: { base: "saw.svg" } },
    });
  });
});
