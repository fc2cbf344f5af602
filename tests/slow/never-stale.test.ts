import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import sharp from "sharp";
import { beforeAll, describe, expect, test } from "vitest";
import { develop, eventually } from "../support/develop.js";
import { listFiles, writeFiles } from "../support/folders.js";
import { build, createSite, gatsbyBin, readBuilt, start } from "../support/gatsby.js";

const SEED = 8;
const root = createSite("changing");
const env: Record<string, string> = { TZ: "Pacific/Kiritimati" };

const inSite = (name) => path.join(root, name);
const remove = (...names) => names.forEach((name) => fs.rmSync(inSite(name), { recursive: true }));
const replaceIn = (name, from, to) =>
  writeFiles(root, { [name]: fs.readFileSync(inSite(name), "utf8").replace(from, to) });
const photo = (background) =>
  sharp({ create: { width: 900, height: 600, channels: 3, background } })
    .jpeg()
    .toBuffer();
const post = (name, body, keys = "date: 2020-01-01 23:30") => ({
  [`content/posts/${name}.md`]: `---\ntitle: Post ${name}\ntags: [all, tag-${name}]\n${keys}\n---\n${body}\n`,
});

/** Commits one file to the site's own repository. */
function commit(name, date) {
  const git = (...args) => execFileSync("git", args, { cwd: root, env: { ...process.env, GIT_AUTHOR_DATE: date } });
  git("init", "--quiet");
  git("add", name);
  git("-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "--no-gpg-sign", "-m", "Save");
}

/** Gatsby keeps its old bundles on purpose, for pages that are still open. */
const isBundle = (name) => /^[^/]+\.(js|map|LICENSE\.txt)$|^webpack\.stats\.json$/.test(name);
const published = () => listFiles(inSite("public")).filter((name) => !isBundle(name));
const bytesOf = (name) => fs.readFileSync(inSite(`public/${name}`));

/** A hash of each file, less webpack's id of the compilation and the name of its runtime. Neither is of the site. */
function fingerprint() {
  const places = ["public/page-data", ".cache/md-blog-page-data"].map((folder) => inSite(`${folder}/app-data.json`));
  const { webpackCompilationHash } = JSON.parse(fs.readFileSync(places.find(fs.existsSync), "utf8"));
  const contentOf = (name) =>
    bytesOf(name)
      .toString("latin1")
      .replaceAll(webpackCompilationHash, "")
      .replace(/webpack-runtime-\w+/g, "");
  return Object.fromEntries(
    published().map((name) => [name, createHash("sha1").update(contentOf(name)).digest("hex")]),
  );
}

/** The published files that hold a word, in their name or their text, the search index included. */
function filesWith(word) {
  const textOf = (name) => String(/\.pf_/.test(name) ? gunzipSync(bytesOf(name)) : bytesOf(name));
  return published().filter((name) => name.includes(word) || textOf(name).includes(word));
}

async function expectSameAsCold() {
  const warm = fingerprint();
  remove(".cache", "public", "node_modules/.cache/md-blog");
  await build(root, { env: { ...env, TZ: "America/Los_Angeles" } });
  expect(warm).toEqual(fingerprint());
}

/** Each is applied, built warm, and then checked by the function that it returns. */
const changes = {
  "edit a post": () => {
    replaceIn("content/posts/edited.md", /oldwords/g, "newwords");
    return (log) => {
      expect(log).toContain(" 1 rendered,");
      expect(filesWith("oldwords")).toEqual([]);
      expect(filesWith("newwords")).toEqual(
        expect.arrayContaining(["edited/index.html", "rss.xml", expect.stringContaining(".pf_fragment")]),
      );
    };
  },
  "add a post and a note": () => {
    writeFiles(root, { "content/notes/fresh.md": "---\ndate: 2020-03-01\n---\nfreshnote on [[cake]]" });
    writeFiles(root, post("added", "Fresh. [[embedder]]", "date: 2021-01-01"));
    writeFiles(root, post("tea.fr", "Thé."));
    return () => {
      expect(filesWith("freshnote")).toEqual(
        expect.arrayContaining(["index.html", "notes/index.html", "notes/rss.xml", "cake/index.html"]),
      );
      expect(readBuilt(root, "/fr/menu/")).toContain('<a href="/fr/tea/">boisson</a>');
      expect(readBuilt(root, "/tea/")).toContain('href="https://example.com/fr/tea/"');
      expect(readBuilt(root, "/")).toContain("Post added");
      expect(readBuilt(root, "/embedder/")).toContain('<a href="/added/">added</a>');
      expect(readBuilt(root, "/embedder/")).toMatch(
        /<section class="md-blog-backlinks">((?!<\/section>).)*Post added/s,
      );
    };
  },
  "rename a post that another links to": () => {
    fs.renameSync(inSite("content/posts/oldname.md"), inSite("content/posts/newname.md"));
    return (log) => {
      expect(published()).not.toContain("oldname/index.html");
      expect(readBuilt(root, "/newname/")).toContain("Renamed.");
      expect(log).toMatch(/linker\.md:\d+ .*oldname\.md/);
    };
  },
  "delete a post and an introduction, and rename an author": () => {
    expect(readBuilt(root, "/tags/all/")).toContain("doomed");
    remove("content/posts/doomed.md", "content/pages/tags/all/_index.md");
    replaceIn("content/authors.yml", "First Guest", "Second Guest");
    return () => {
      expect([...filesWith("doomed"), ...filesWith("First Guest")]).toEqual([]);
      expect(readBuilt(root, "/tea/")).toContain("Second Guest");
    };
  },
  "turn a post into a draft": () => {
    expect(readBuilt(root, "/embedder/")).toContain("withdrawn.pdf");
    replaceIn("content/posts/withdrawn.md", "title:", "draft: true\ntitle:");
    replaceIn("content/posts/cake.fr.md", "title:", "draft: true\ntitle:");
    return () => expect([...filesWith("withdrawn"), ...filesWith("gateau")]).toEqual([]);
  },
  "let a scheduled date pass, and commit a post that did not change": () => {
    expect(filesWith("2022-05-06")).toEqual([]);
    commit("content/posts/divide-8.md", "2022-05-06T07:08:09Z");
    expect(filesWith("awaited")).toEqual([]);
    env.NODE_OPTIONS = `--require ${JSON.stringify(inSite("days-later.cjs"))}`;
    return () => {
      expect(readBuilt(root, "/")).toContain("Post awaited");
      expect(filesWith("2022-05-06")).toEqual(
        expect.arrayContaining(["divide-8/index.html", "atom.xml", "feed.json", "sitemap.xml"]),
      );
    };
  },
  "replace an image and a PDF": async () => {
    const before = published().filter((name) => /(view|talk)\.\w+$/.test(name));
    writeFiles(root, { "content/posts/view.jpg": await photo("blue"), "content/posts/talk.pdf": "second talk" });
    return () => {
      expect(before.length).toBeGreaterThan(2);
      expect(published().filter((name) => before.includes(name))).toEqual([]);
      expect(readBuilt(root, "/media/")).toContain(filesWith("second talk")[0]);
    };
  },
  "add an image that was missing": async () => {
    writeFiles(root, { "content/assets/late.jpg": await photo("green") });
    return (log) => {
      expect(readBuilt(root, "/waiting/")).toContain("late.webp");
      expect(log).not.toContain("late.jpg");
    };
  },
  "retitle and move a post that others link to, and retitle a section": () => {
    replaceIn("content/notes/_index.md", "Jottings", "Scribbles");
    replaceIn("content/posts/target.md", "title: Post target", "title: Retitled\nslug: moved");
    return () => {
      expect([...filesWith("Post target"), ...filesWith("Jottings")]).toEqual([]);
      expect(readBuilt(root, "/linker/")).toContain("Scribbles");
      expect(readBuilt(root, "/notes/")).toContain('<a href="/moved/">');
      expect(readBuilt(root, "/linker/")).toContain('<a href="/moved/">');
      expect(readBuilt(root, "/embedder/")).toContain('<a href="/moved/">Retitled</a>');
    };
  },
};

const OPTIONS = "plugins/owner/gatsby-config.mjs";
const SHADOW = "plugins/owner/src/gatsby-theme-md-blog/components/post-footer.js";
const shadow = (text) => ({ [SHADOW]: `export default function PostFooter() { return "${text}"; }` });

const setUpChanges = {
  "change an option": () => {
    replaceIn(OPTIONS, '"first"', '"second"');
    replaceIn(OPTIONS, "Cold water", "Hot water");
    return () => {
      expect(readBuilt(root, "/linker/")).toContain('rel="second"');
      expect(filesWith("Cold water")).toEqual([]);
      expect(readBuilt(root, "/tea/")).toContain("Hot water");
    };
  },
  "set a dialect": () => {
    expect(readBuilt(root, "/tea/")).not.toContain("<dt>");
    replaceIn(OPTIONS, "postsPerPage", 'dialect: "hugo", postsPerPage');
    return () => {
      // So that the next build takes it away again.
      replaceIn(OPTIONS, 'dialect: "hugo", ', "");
      expect(readBuilt(root, "/post-tea/")).toContain("<dt>Oolong</dt>");
      expect(published()).not.toContain("tea/index.html");
    };
  },
  "change a plugin": () => {
    replaceIn("plugins/gatsby-remark-stamp/index.js", "First stamp", "Second stamp");
    return () => expect(filesWith("First stamp")).toEqual([]);
  },
  "add a shadow": () => {
    expect(filesWith("ownvalue")).toEqual([]);
    writeFiles(root, shadow("First shadow"));
    return () => {
      expect(readBuilt(root, "/linker/")).toContain("First shadow");
      expect(filesWith("ownvalue")).toContain("page-data/cake/page-data.json");
    };
  },
  "change a shadow, and set publicKeys": () => {
    writeFiles(root, shadow("Second shadow"));
    replaceIn(OPTIONS, "postsPerPage", "publicKeys: [], postsPerPage");
    return () => {
      replaceIn(OPTIONS, "publicKeys: [], ", "");
      expect(readBuilt(root, "/linker/")).toContain("Second shadow");
      expect(filesWith("ownvalue")).toEqual([]);
    };
  },
  "delete a shadow": () => {
    remove(SHADOW);
    return () => {
      expect(readBuilt(root, "/linker/")).not.toContain("Second shadow");
      expect(filesWith("ownvalue")).toEqual([]);
    };
  },
};

async function applyAndCheck(change) {
  const check = await change();
  check(await build(root, { env }));
}

beforeAll(async () => {
  const tomorrow = new Date(Date.now() + 24 * 60 * 60 * 1000).toISOString();
  writeFiles(root, {
    ...post("edited", "Some oldwords.\n\n```mermaid\nflowchart LR\n  oldwords --> B\n```"),
    ...post("oldname", "Renamed."),
    ...post("doomed", "![](doomed.jpg) $x^2$", "date: 2020-02-01\naliases: /was-doomed/"),
    ...post("withdrawn", "[Paper](withdrawn.pdf) [[embedder]]", "date: 2020-01-01 23:30\nalias: paper"),
    ...post("embedder", "![[target]]\n\n![[paper]]\n\n[[added]]"),
    ...post("tea", "{{< kettle >}}\n\nOolong\n: A tea.", "date: 2020-01-01 23:30\nauthors: guest"),
    ...post("cake", "Cake.", "date: 2020-01-01 23:30\nown: ownvalue"),
    // With this path a part of the search index ends, so the index is a merged one.
    ...post("divide-8", "A divide.", "date: 2020-01-15"),
    ...post("cake.fr", "Sucré.", "date: 2020-01-01\nslug: gateau"),
    ...post("menu.fr", "[boisson](tea.md) [dessert](cake.md)"),
    ...post("awaited", "Soon.", `date: ${tomorrow}`),
    ...post("media", "![](view.jpg) [Talk](talk.pdf)"),
    ...post("waiting", "![](late.jpg)"),
    ...post("target", "Here."),
    ...post("linker", "[a](target.md) [b](oldname.md) [c](https://example.org/)"),
    "content/notes/_index.md": "---\ntitle: Jottings\n---\nSee [this](../posts/target.md).",
    "content/notes/first.md": "---\ndate: 2020-02-01\n---\nA note.",
    "content/pages/tags/all/_index.md": "A doomed introduction.",
    "content/authors.yml": "guest:\n  name: First Guest\n",
    "content/posts/doomed.jpg": await photo("black"),
    "content/posts/view.jpg": await photo("red"),
    "content/posts/withdrawn.pdf": "a paper",
    "content/posts/talk.pdf": "first talk",
  });
  commit("content/posts/tea.md", "2021-02-03T04:05:06Z");
  await build(root, { env });
  expect(listFiles(inSite(".cache/md-blog/search-parts-en")).length).toBeGreaterThan(1);
});

describe("a warm build shows each change of content", () => {
  const names = Object.keys(changes);
  const [order] = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), { seed: SEED, numRuns: 1 });
  test.each(order)("%s", (name) => applyAndCheck(changes[name]));
  test("and ends the same as a cold build in another time zone", expectSameAsCold);
});

describe("a warm build shows each change of set-up", () => {
  test.each(Object.keys(setUpChanges))("%s", (name) => applyAndCheck(setUpChanges[name]));
  test("and ends the same as a cold build", expectSameAsCold);
});

describe("the next build is whole", () => {
  test("after gatsby develop showed a draft", async () => {
    const before = fingerprint();
    writeFiles(root, { ...post("secret", "![](secret.jpg) [a](secret.pdf)", "date: 2022-01-01\ndraft: true") });
    writeFiles(root, { "content/posts/secret.jpg": await photo("gold"), "content/posts/secret.pdf": "x" });
    const server = await develop(root);
    try {
      for (const page of ["secret", "index"]) {
        expect(await (await fetch(`${server.origin}/page-data/${page}/page-data.json`)).text()).toContain(
          "Post secret",
        );
      }
    } finally {
      await server.kill();
    }
    expect(filesWith("secret.pdf")).not.toEqual([]);
    await build(root, { env });
    expect(filesWith("secret")).toEqual([]);
    expect(fingerprint()).toMatchObject(before);
  });

  test("after .cache was deleted, with no file of the user's removed", async () => {
    writeFiles(root, { "public/mine.txt": "kept" });
    remove(".cache", "content/posts/media.md");
    await build(root, { env });
    expect([
      ...filesWith("talk.pdf"),
      ...filesWith("view.jpg"),
      ...filesWith("view.webp"),
      ...filesWith("Post media"),
    ]).toEqual([]);
    expect(readBuilt(root, "/mine.txt")).toBe("kept");
    remove("public/mine.txt");
  });

  test("after a build failed on another post", async () => {
    replaceIn("content/posts/edited.md", "newwords", "newestwords");
    writeFiles(root, { "content/posts/broken.md": "---\ntitle: [\n---\nx" });
    await expect(build(root, { env })).rejects.toThrow("invalid front matter");
    remove("content/posts/broken.md");
    await build(root, { env });
    expect(readBuilt(root, "/edited/")).toContain("newestwords");
  });

  test("after a build was killed, and after public was deleted", async () => {
    writeFiles(root, {
      ...post("interrupted", "![](interrupted.jpg)"),
      "content/posts/interrupted.jpg": await photo("pink"),
    });
    const killed = start(process.execPath, [gatsbyBin, "build"], { cwd: root, env });
    await eventually(() => expect(killed.output()).toContain("source and transform nodes"));
    await killed.kill();
    await build(root, { env });
    const afterKill = fingerprint();

    remove("public");
    await build(root, { env });
    expect(published()).toContain("interrupted/index.html");
    expect(afterKill).toMatchObject(fingerprint());
  });
});

describe("with `hydrate: false`, where `page-data` is kept out of public", () => {
  const pageData = () => published().filter((name) => name.startsWith("page-data/"));

  test("a new shadow reaches the pages whose data did not change, and an edit reaches its page", async () => {
    replaceIn(OPTIONS, "postsPerPage", "hydrate: false, postsPerPage");
    await build(root, { env });
    expect(pageData()).toEqual([]);
    writeFiles(root, shadow("Third shadow"));
    replaceIn("content/posts/edited.md", "newestwords", "lastwords");
    await build(root, { env });
    expect(readBuilt(root, "/linker/")).toContain("Third shadow");
    expect(readBuilt(root, "/edited/")).toContain("lastwords");
    expect([...pageData(), ...filesWith("newestwords")]).toEqual([]);
  });

  test("a page of the site's own brings it back, whole and current", async () => {
    replaceIn("content/posts/cake.md", "title:", "draft: true\ntitle:");
    writeFiles(root, { "src/pages/own.js": 'export default function Own() { return "Own"; }' });
    await build(root, { env });
    expect(pageData()).toContain("page-data/linker/page-data.json");
    expect(pageData()).not.toContain("page-data/cake/page-data.json");
    await expectSameAsCold();
  });
});
