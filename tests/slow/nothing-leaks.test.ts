import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { browseSite } from "../support/browser.js";
import { develop, eventually } from "../support/develop.js";
import { listFiles, repository, writeFiles } from "../support/folders.js";
import { build, createSite, readBuilt } from "../support/gatsby.js";
import { sharp } from "../unit/assets/pictures.js";

// Each file holds a word that names its post and its way into `public`, such as `open2x-film`. A word that starts with
// `secret` may never be published, and one that starts with `later` only until its post is held back.

const POSITION = /home-datum|\+51\.47/;
const HELD = ["draft: true", "published: false", "pubdate: 2999-01-01", "unpublishdate: 2001-01-01"];
const ROLES = ["open", "open", "secret", "secret", "later", "later"];

/** webpack inlines a file of under 10,000 bytes. */
const photo = (word, side = 200) =>
  sharp({
    create: {
      width: side,
      height: side,
      channels: 3,
      background: "red",
      noise: { type: "gaussian", mean: 99, sigma: 60 },
    },
  })
    .withExif({
      IFD0: { Artist: word },
      IFD3: { GPSLatitudeRef: "N", GPSLatitude: "51/1 28/1 0/1", GPSMapDatum: "home-datum" },
    })
    .jpeg()
    .toBuffer();

function box(type, ...parts) {
  const bytes = Buffer.concat(["size", type, ...parts].map((part) => Buffer.from(part, "latin1")));
  bytes.writeUInt32BE(bytes.length);
  return bytes;
}

const film = (word) =>
  Buffer.concat([
    box("ftyp", "isom\0\0\0\0isom"),
    box("mdat", word.padEnd(12_000)),
    box("moov", box("udta", box("\xa9xyz", "\0\x12\x15\xc7+51.4700-003.2900/"))),
  ]);

/** The ways in which an MDX post has webpack publish something: its text, and the files in its folder. */
const IMPORTS = {
  picture: async (word) => [
    'import big from "./big.jpg"\n\n<img src={big} alt="" />',
    { "big.jpg": await photo(word) },
  ],
  inlined: async (word) => [
    'import tiny from "./tiny.jpg"\n\n<img src={tiny} alt="" />',
    { "tiny.jpg": await photo(word, 8) },
  ],
  film: (word) => ['import film from "./film.mp4"\n\n<a href={film}>Film</a>', { "film.mp4": film(word) }],
  style: async (word) => [
    'import * as styles from "./a.module.css"\n\n<div className={styles.a}>Styled</div>',
    { "a.module.css": ".a { background: url(./back.jpg) }", "back.jpg": await photo(word) },
  ],
  inlinedStyle: async (word) => [
    'import "./b.css"',
    { "b.css": ".b { background: url(./dot.jpg) }", "dot.jpg": await photo(word, 8) },
  ],
  component: async (word) => [
    `import Far from "@ui/${word}"\n\n<Far />`,
    {
      [`../../../src/ui/${word}.jsx`]: `import src from "./${word}.jpg"; export default () => <img src={src} alt="" />;`,
      [`../../../src/ui/${word}.jpg`]: await photo(word),
    },
  ],
  loader: (word) => [
    'import Raw from "./raw"\n\n<Raw />',
    {
      "raw.jsx": 'import href from "!!file-loader!./raw.mov"; export default () => <a href={href}>Raw</a>;',
      "raw.mov": film(word),
    },
  ],
  lazy: (word) => ['<button onClick={() => import("./lazy")}>More</button>', { "lazy.js": `console.log("${word}");` }],
};

const post = (word, keys, body) =>
  `---\ntitle: ${word}\ndate: 2020-01-01\ntags: [${word}]\n${keys}\n---\n${word}-text\n\n${body}\n`;

const [choices] = fc.sample(
  fc.tuple(
    ...ROLES.map(() =>
      fc.record({ held: fc.constantFrom(...HELD), ways: fc.shuffledSubarray(Object.keys(IMPORTS), { minLength: 4 }) }),
    ),
  ),
  { seed: 12, numRuns: 1 },
);
// The first post of each role takes every way.
const posts = choices.map(({ held, ways }, at) => ({
  role: ROLES[at],
  word: `${ROLES[at]}${at}x`,
  file: `content/posts/p${at}/index.mdx`,
  path: `/p${at}/`,
  held,
  ways: at % 2 ? ways : Object.keys(IMPORTS),
}));

async function filesOf({ role, word, file, held, ways }) {
  const parts = await Promise.all(ways.map((way) => IMPORTS[way](`${word}-${way}`)));
  const body = [...parts.map(([text]) => text), "Said %%secret9x-aside%% aloud. {/* secret9x-comment */}"].join("\n\n");
  const beside = parts.flatMap(([, files]) => Object.entries(files));
  return [
    [file, post(word, role === "secret" ? held : "", body)],
    ...beside.map(([name, bytes]) => [path.posix.join(file, "..", name), bytes]),
  ];
}

const root = createSite("nothing-leaks", {
  "gatsby-config.mjs": `export default { jsxRuntime: "automatic", siteMetadata: { siteUrl: "https://example.com" },
    plugins: [{ resolve: "gatsby-theme-md-blog", options: { socialCards: false, dialect: "obsidian", publicKeys: [], markdown: { mdx: true } } }] };`,
  "gatsby-node.mjs": fs.readFileSync(`${repository}/tests/fixtures/mdx/gatsby-node.mjs`),
  ...Object.fromEntries((await Promise.all(posts.map(filesOf))).flat()),
  "content/posts/note.md": post(
    "note",
    "client_email: secret9x-key",
    "<!-- own9x-html -->\n\n$$\na % own9x-tex\n$$\n\n| a |\n| - |\n| ` |\n| %%secret9x-row%% |\n| ` |",
  ),
  "content/posts/embeds.md": post("embeds", "", "![[note]]\n\n![[flat-draft]]"),
  "content/posts/flat-draft.md": post("secret8x", "draft: true", ""),
  // Code that names no file, and code that names the text of a draft.
  "content/posts/gallery.mdx": post("gallery", "", 'import All from "./all"\n\n<All />'),
  "content/posts/all.jsx": `import text from "!!raw-loader!./flat-draft.md";
    const all = require.context(".", true, /big\\.jpg$/);
    export default () => <p title={text}>{all.keys().map((key) => <img key={key} src={all(key).default} alt="" />)}</p>;`,
});

/** A published file's name and bytes, with all that is inlined or compressed in it. */
function textOf(name) {
  const bytes = fs.readFileSync(`${root}/public/${name}`);
  const text = (/\.pf_/.test(name) ? gunzipSync(bytes) : bytes).toString("latin1");
  const inlined = [...text.matchAll(/base64,([\w+/]+)/g)].map(([, code]) =>
    Buffer.from(code, "base64").toString("latin1"),
  );
  return [name, text, ...inlined].join("\n");
}

const found = (pattern: RegExp) =>
  listFiles(`${root}/public`).flatMap((name) =>
    [...new Set(textOf(name).match(new RegExp(pattern, "g")))].map((match) => `${name}: ${match}`),
  );

function expectOnly(roles: string[], leak: RegExp) {
  expect.soft(found(leak)).toEqual([]);
  expect.soft(found(POSITION)).toEqual([]);
  expect.soft(found(/own9x-\w+/).filter((line) => !/^(page-data\/)?note\//.test(line))).toEqual([]);
  const texts = listFiles(`${root}/public`).map(textOf);
  // However it is spelled: webpack makes names of variables from paths.
  const machine = new RegExp(path.resolve(repository).replace(/[^a-z\d]+/gi, "[\\W_]+"));
  expect.soft(found(machine)).toEqual([]);
  const wanted = posts
    .filter(({ role }) => roles.includes(role))
    .flatMap(({ word, ways }) => ["text", ...ways].map((way) => `${word}-${way}`));
  expect.soft(wanted.filter((word) => !texts.some((text) => text.includes(word)))).toEqual([]);
}

test("after develop has shown the drafts, a build leaves nothing private in public", async () => {
  const server = await develop(root);
  try {
    for (const { path, word } of posts) {
      const data = () => fetch(`${server.origin}/page-data${path}page-data.json`).then((answer) => answer.text());
      await eventually(async () => expect(await data()).toContain(`${word}-text`));
    }
  } finally {
    await server.kill();
  }
  expect.soft(found(/secret\dx-picture/)).not.toEqual([]);
  expect.soft(found(POSITION)).toEqual([]);

  expect.soft(await build(root)).toContain("content/posts/all.jsx gets nothing by importing it");
  expectOnly(["open", "later"], /secret\dx[\w-]*/);
});

test("nothing remains of a post that was public and is now held back, and the others still work", async () => {
  for (const { file, held } of posts.filter(({ role }) => role === "later")) {
    writeFiles(root, { [file]: fs.readFileSync(`${root}/${file}`, "utf8").replace("---\n", `---\n${held}\n`) });
  }
  // As an earlier release left them: on no list.
  writeFiles(`${root}/public`, {
    [`static/big-${"0".repeat(32)}.jpg`]: await photo("later9x"),
    "component---post-cache-md-blog-mdx-0-js-0.js": "later9x",
  });
  await build(root);
  expectOnly(["open"], /(secret|later)\dx[\w-]*/);
  expect(readBuilt(root, "/gallery/")).toMatch(/<img src="\/static\/big-/);

  const site = await browseSite(root);
  onTestFinished(site.close);
  const { page, errors } = await site.open(posts[0].path);
  await page.waitForLoadState("networkidle");
  const widths = await page.$$eval(".e-content img", (images) => images.map((image) => image.naturalWidth));
  expect([widths, errors]).toEqual([[200, 8, 200], []]);
});
