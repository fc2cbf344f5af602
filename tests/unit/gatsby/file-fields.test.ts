import { createRequire } from "node:module";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { sourcedByOthers } from "../../../gatsby-theme-md-blog/node/gatsby/files/other-sources.js";
import { prepareFileFields } from "../../../gatsby-theme-md-blog/node/gatsby/file-fields/prepare.js";
import { OptionsError } from "../../../gatsby-theme-md-blog/node/options/settings.js";
import { directiveFolder } from "../../../gatsby-theme-md-blog/node/gatsby/file-fields/directives.js";
import { fieldValues } from "../../../gatsby-theme-md-blog/node/gatsby/file-fields/field-values.js";
import { shortForms } from "../../../gatsby-theme-md-blog/node/gatsby/file-fields/names.js";
import { urlFields } from "../../../gatsby-theme-md-blog/node/gatsby/file-fields/url-fields.js";
import { tempFolder, tempSite } from "../../support/folders.js";

const { buildSchema } = createRequire(import.meta.url)("gatsby/graphql");

describe("fileFields.dirs", () => {
  const forms = (dirs: unknown) => {
    const settings = tempSite({}, { fileFields: { dirs } });
    return [...shortForms(settings)].map(([name, folder]) => `${name} ${path.relative(settings.root, folder)}`);
  };

  test.each([
    ["content/assets", ["fileByAssetsPath content/assets"]],
    [
      ["./src/hero-images/", "/src"],
      ["fileByHeroImagesPath src/hero-images", "fileBySrcPath src"],
    ],
    [["src", "./src"], ["fileBySrcPath src"]],
    [{ "content/assets": "fileByAssetPath" }, ["fileByAssetPath content/assets"]],
  ])("%j", (dirs, expected) => {
    expect(forms(dirs)).toEqual(expected);
  });

  test.each([
    [["a/images", "b/images"], '"a/images" and "b/images" would both be @fileByImagesPath'],
    ["relative", "@fileByRelativePath, which is taken"],
    [{ a: "my-files" }, "not a valid GraphQL name"],
  ])("%j is an option error", (dirs, message) => {
    expect(() => forms(dirs)).toThrow(OptionsError);
    expect(() => forms(dirs)).toThrow(message);
  });
});

test("src, /src, ./src and the full path are one folder, and a listed folder may lie outside the site", () => {
  const elsewhere = tempFolder();
  const settings = tempSite({}, { fileFields: { dirs: elsewhere } });
  const src = path.join(settings.root, "src");
  for (const written of ["src", "/src", "./src", "src/", src]) expect(directiveFolder(written, settings, [])).toBe(src);
  expect(directiveFolder(elsewhere, settings, [])).toBe(elsewhere);
});

function pageSchema() {
  const schema = buildSchema(`
    interface Node { id: ID! }
    type File implements Node { id: ID! }
    type Page implements Node { id: ID!, logo: File, blocks: [Block] }
    type Block { image_url: String, blocks: [[Block]] }
  `);
  schema.getType("Block").getFields().image_url.extensions = { proxy: { from: "image-url" } };
  return schema;
}

describe("remoteFiles.fields", () => {
  const find = (schema, fields: object) => urlFields(schema, tempSite({}, { remoteFiles: { fields } }));

  test("values are found through lists, renamed keys and types that nest in themselves", () => {
    const schema = pageSchema();
    const [{ field }] = find(schema, { Page: ["blocks.image-url"] }).fields;
    const node = { blocks: [{ "image-url": "a" }, null, { "image-url": "", blocks: [[{ "image-url": "b" }]] }] };
    expect(fieldValues(schema, new Set([field]), () => [node])).toMatchObject([
      { place: "blocks[0].image-url", value: "a" },
      { place: "blocks[2].blocks[0][0].image-url", value: "b" },
    ]);
  });

  test("a name that leads nowhere gets a suggestion", () => {
    expect(find(pageSchema(), { Pages: ["logo"], Page: ["blocks.imageurl"] }).complaints).toMatchObject([
      { message: "remoteFiles.fields names Pages.logo, but there is no type Pages", fix: "Did you mean Page?" },
      { message: expect.stringContaining("Block has no field imageurl"), fix: "Did you mean image-url?" },
    ]);
  });
});

const state = {
  program: { directory: "/" },
  config: {},
  pages: new Map(),
  components: new Map(),
  redirects: [],
};

describe("beside the site's own gatsby-source-filesystem", () => {
  const argsWith = (pluginOptions: object, schema: object = { getTypeMap: () => ({}) }) => ({
    store: {
      getState: () => ({ ...state, schema, flattenedPlugins: [{ name: "gatsby-source-filesystem", pluginOptions }] }),
    },
    getNodesByType: () => [],
  });

  test("only what it really sources is left to it", () => {
    const root = tempFolder();
    const isSourced = sourcedByOthers(argsWith({ path: "content", ignore: ["**/posts", /\.pdf$/] }), root);
    const files = ["content/a.png", "content/posts/x/a.png", "content/a.pdf", "content-old/a.png"];
    expect(files.filter((file) => isSourced(path.join(root, file)))).toEqual(["content/a.png"]);
  });

  test.each([
    ["src", []],
    ["data", [{ severity: "error", fix: 'Add "src/images" to fileFields.dirs.' }]],
  ])("a directive's folder must be sourced, as by %s", async (sourced, expected) => {
    const schema = pageSchema();
    schema.getType("Page").getFields().logo.extensions = { fileByAbsolutePath: { path: "/src/images" } };
    const problems = [];
    await prepareFileFields(argsWith({ path: sourced }, schema), tempSite(), { report: (one) => problems.push(one) });
    expect(problems).toMatchObject(expected);
  });
});
