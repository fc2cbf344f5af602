import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { build, createSite, readBuilt } from "../support/gatsby.js";

const SHADOW = "src/gatsby-theme-md-blog/components/footer.tsx";

/** Builds a small blog, and gives the files that Babel compiled, as the source maps in its loader's cache name them. */
async function compiledByBabel(files = {}) {
  const root = createSite("babel", {
    "gatsby-config.mjs": 'export default { plugins: ["gatsby-theme-md-blog"] };',
    "content/posts/a.md": "---\ntitle: A\ndate: 2020-01-01\n---\nWords.",
    [SHADOW]: 'import * as React from "react";\nexport default (): unknown => <footer>Mine</footer>;',
    ...files,
  });
  await build(root);
  expect(readBuilt(root, "/a/")).toMatch(/<header.*Words\..*<footer>Mine/s);
  const cache = path.join(root, ".cache/webpack/babel");
  const sourcesOf = (name: string) =>
    JSON.parse(String(gunzipSync(fs.readFileSync(path.join(cache, name))))).map?.sources ?? [];
  return fs.readdirSync(cache).flatMap(sourcesOf).join("\n").replaceAll("\\", "/");
}

test("Babel compiles a site's shadows and the theme's queries, and is spared the theme's other files", async () => {
  const compiled = await compiledByBabel();
  expect(compiled).toContain(SHADOW);
  expect(compiled).toContain("src/hooks/use-site.ts");
  expect(compiled).not.toContain("src/components/header.tsx");
});

test("Babel compiles all of the theme for a site that serves old browsers", async () => {
  expect(await compiledByBabel({ ".browserslistrc": "chrome 55" })).toContain("src/components/header.tsx");
});
