import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { memoryStore } from "../../../gatsby-theme-md-blog/node/fs/store.js";
import { privateFiles } from "../../../gatsby-theme-md-blog/node/gatsby/files/private-files.js";
import { writeOutputs } from "../../../gatsby-theme-md-blog/node/outputs/write-outputs.js";
import { listFiles, tempSite } from "../../support/folders.js";
import { runOn } from "../../support/pipeline.js";

const HELD = [
  "draft: true",
  "published: false",
  "pubdate: 2999-01-01",
  "unpublishdate: 2001-01-01",
  "render: false",
  "build: { render: link }",
  "password: x",
];

/** The ways to refer to another post, given its path from this one and its name. */
const REFERENCES: ((file: string, name: string) => string)[] = [
  (file) => `[a](${file})`,
  (file) => `[a](${file.toUpperCase()}?raw#part)`,
  (file) => `[a](${file.replace(".m", ".%6D")})`,
  (file) => `[a](${file.replace(/\.\w+$/, "")})`,
  (file) => `![a](${file})`,
  (file) => `<a href="${file}" download>a</a>`,
  (file) => `<iframe src="${file}"></iframe> <object data="${file}"></object>`,
  (file) => `<video poster="${file}"><track src="${file}"></video> <img srcset="${file} 2x">`,
  (_, name) => `[a](@/${name})`,
  (_, name) => `{% post_link ${name} %} [a]({% post_url ${name} %})`,
  (_, name) => `[a]({{< ref "${name}" >}})`,
  (_, name) => `[[${name}]] [[${name}|a]] [[${name}#Part]]`,
  (_, name) => `![[${name}]]`,
  (_, name) => `![[${name}#Part]]`,
  (file) => `![[${file}]]`,
];

const anyPost = fc.record({
  says: fc.oneof(fc.constantFrom("", "", "draft: false"), fc.constantFrom(...HELD)),
  extension: fc.constantFrom("md", "md", "markdown", "mdown", "mkd", "mkdn", "MD"),
  isBundle: fc.boolean(),
  /** Picks the folder that it lies in, among those made so far. */
  place: fc.nat(),
  cover: fc.option(fc.nat()),
  references: fc.array(fc.tuple(fc.nat(), fc.constantFrom(...REFERENCES)), { minLength: 3, maxLength: 6 }),
});

/** Lays the posts out, and works out apart from the theme which of them are private. */
function layOut(posts) {
  const folders = [
    { folder: ".", isHeld: false },
    { folder: "_drafts", isHeld: true },
  ];
  const placed = posts.map((post, at) => {
    const { folder, isHeld: inHeld } = folders[post.place % folders.length];
    const name = `post${at}x`;
    const isHeld = folder.startsWith("_drafts") || HELD.includes(post.says) || (inHeld && !post.says);
    const file = path.posix.join(folder, post.isBundle ? `${name}/index` : name) + `.${post.extension}`;
    if (post.isBundle) folders.push({ folder: path.posix.dirname(file), isHeld: isHeld || inHeld });
    return { ...post, name, file, isHeld, word: `${isHeld ? "secret" : "open"}${at}x` };
  });
  const files = placed.flatMap(({ says, name, file, word, cover, references }) => {
    const other = (pick: number) => placed[pick % placed.length];
    const pathTo = (pick: number) => path.posix.relative(path.posix.dirname(file), other(pick).file);
    const text = [
      `---\ntitle: ${word}\ndate: 2020-01-01\ntags: [all, ${word}]\naliases: /${word}/\n${says}`,
      `${cover === null ? "" : `cover: ${pathTo(cover)}`}\n---\n## Part\n\n${word} [file](${name}.txt) ![](${name}.svg)`,
      ...references.map(([pick, write]) => `\n${write(pathTo(pick), other(pick).name)}`),
    ];
    const beside = path.posix.join(path.posix.dirname(file), name);
    const drawing = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><title>${word}</title></svg>`;
    return [
      [file, text.join("\n")],
      [`${beside}.txt`, `file of ${word}`],
      [`${beside}.svg`, drawing],
    ];
  });
  return { placed, files: Object.fromEntries(files.map(([file, text]) => [`content/posts/${file}`, text])) };
}

const textOf = (folder: string) =>
  listFiles(folder)
    .map((name) => `${name} ${fs.readFileSync(path.join(folder, name), "latin1")}`)
    .join("\n");

test("no byte of what is held back reaches public, even after develop has shown it", async () => {
  const property = fc.asyncProperty(fc.array(anyPost, { minLength: 8, maxLength: 12 }), async (posts) => {
    const { placed, files } = layOut(posts);
    const settings = tempSite(files, { socialCards: false }, { siteMetadata: { siteUrl: "https://example.org" } });
    const folder = path.join(settings.root, "public");
    const cache = memoryStore();
    await runOn(settings, cache, true);
    for (const { word } of placed) expect(textOf(folder)).toContain(`file of ${word}`);

    const { run, entries } = await runOn(settings, cache, false);
    await writeOutputs(run.outputs, {
      plan: run.blog.plan,
      entries,
      pages: entries.map(({ entry }) => ({ path: entry.path, isOwn: true })),
    });
    run.outputs.output.sweep();
    // All that a page is made from.
    const pages = JSON.stringify([
      entries,
      run.blog.content.terms,
      await Promise.all(entries.map(({ html }) => html())),
    ]);
    const published = textOf(folder) + pages;
    expect(published.match(/.{0,80}secret\d.{0,80}/)?.[0]).toBeUndefined();
    for (const { word, isHeld } of placed) if (!isHeld) expect(published).toContain(`file of ${word}`);

    const unsourced = [...privateFiles(run.blog)].map((file) => fs.readFileSync(file, "utf8")).join();
    expect(unsourced).not.toMatch(/file of open/);
  });
  await fc.assert(property, { seed: 12, numRuns: 8, endOnFailure: true });
}, 60_000);
