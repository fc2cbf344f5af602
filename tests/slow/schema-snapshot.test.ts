import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { createFilesSite, queried } from "../sites/files-site.js";
import { listFiles } from "../support/folders.js";
import { build, forgetBuild, readBuilt } from "../support/gatsby.js";

const { root, server } = await createFilesSite();
afterAll(() => server.close());

/** A build with no data kept: the body of each page, each query's result, and the pictures. */
async function buildAfresh() {
  forgetBuild(root);
  const log = await build(root, { env: { SCHEMA_SNAPSHOT: "1" } });
  const files = listFiles(path.join(root, "public"));
  const pages = files.filter((file) => file.endsWith(".html"));
  const site = {
    pages: Object.fromEntries(pages.map((file) => [file, /<body.*?(?=<script)/s.exec(readBuilt(root, file))?.[0]])),
    results: Object.fromEntries(
      ["covers", "partners", "page-content", "relative"].map((page) => [page, queried(root, page)]),
    ),
    pictures: files.filter((file) => /\.(webp|png|jpg)$/.test(file)),
  };
  return { log, site };
}

test("a site built from a schema snapshot is the same as the one that wrote it", async () => {
  const inferred = await buildAfresh();
  expect(inferred.log).toContain("Writing GraphQL type definitions");
  const { pages, results } = inferred.site;
  expect(pages["relative/index.html"]).toMatch(/e-content.*image\/webp/s);
  const { portrait, badge, office } = results.partners.partnersJson;
  for (const file of [portrait, badge, office.plate, results["page-content"].pageContent.main_image_urlFile]) {
    expect(file.childImageSharp.gatsbyImageData.images.sources).toMatchObject([{ type: "image/webp" }]);
  }

  const frozen = await buildAfresh();
  expect(frozen.log).toContain("Reading GraphQL type definitions");
  expect(frozen.site).toEqual(inferred.site);
  expect(frozen.log.match(/^warn.*/gm)).toEqual(inferred.log.match(/^warn.*/gm));
});
