import { expect, it, onTestFinished } from "vitest";
import { serveFolder } from "../../scripts/serve-folder.mjs";
import { crawl } from "../sites/crawl.js";
import { buildPrefixedSite, PREFIX } from "../sites/prefixed-site.js";
import { build, forgetBuild } from "../support/gatsby.js";

let root: string;

async function buildWith(setting: string) {
  if (!root) return void ({ root } = await buildPrefixedSite(setting));
  forgetBuild(root);
  await build(root, { args: ["--prefix-paths"], env: { TRAILING_SLASH: setting } });
}

// tests/sites/prefixed.test.ts has "never".
it.each(["always", "ignore"])("a prefixed blog has no dead link or asset with trailingSlash %s", async (setting) => {
  await buildWith(setting);
  const server = await serveFolder(`${root}/public`, PREFIX);
  onTestFinished(server.close);
  const { faults, visited } = await crawl(server.origin, [`${PREFIX}/blog/`, `${PREFIX}/robots.txt`]);
  expect(faults).toEqual([]);
  expect(visited).toEqual(
    expect.arrayContaining(
      ["/blog/trip/", "/blog/tags/c/page/2/", "/2020/spelt-out.html"].map((path) => PREFIX + path),
    ),
  );
});
