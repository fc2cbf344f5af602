import { expect, it, onTestFinished } from "vitest";
import { serveFolder } from "../../scripts/serve-folder.mjs";
import { crawl } from "../sites/crawl.js";
import { buildPrefixedSite, PREFIX } from "../sites/prefixed-site.js";

// tests/sites/prefixed.test.ts has "never".
it.each(["always", "ignore"])("a prefixed blog has no dead link or asset with trailingSlash %s", async (setting) => {
  const { root } = await buildPrefixedSite(setting);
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
