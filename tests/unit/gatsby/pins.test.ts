import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { missingPins } from "../../../gatsby-theme-md-blog/node/gatsby/check-pins.js";
import { PIN_FIELDS } from "../../../gatsby-theme-md-blog/node/options/pins.js";
import starter from "../../../package.json" with { type: "json" };
import { repository, tempFolder } from "../../support/folders.js";

function adviceFor(file: string, source: string, others = {}) {
  const root = tempFolder({ [file]: source, ...others });
  return missingPins(root, { file: path.join(root, file), version: "0.32.6" });
}

test.each([
  ["npm", "sharp.cjs", {}],
  ["yarn", "sharp.cjs", { "yarn.lock": "" }],
  ["pnpm", ".pnpm/sharp.cjs", {}],
])("with %s, a sharp 0.32 that has no binary gets the lines to add", (manager, file, others) => {
  const [, lines] = adviceFor(file, "throw new Error()", others)!.split("\n\n");
  expect(JSON.parse(`{${lines}}`)).toEqual(PIN_FIELDS[manager]);
});

test("a sharp that loads needs no pin", () => {
  expect([missingPins(repository), adviceFor("sharp.cjs", "")]).toEqual([undefined, undefined]);
});

test("the guide and the starter have the same pins", () => {
  const guide = fs.readFileSync(path.join(repository, "docs/guides/existing-site.md"), "utf8");
  const blocks = [...guide.matchAll(/^```json\n(.*?)^```/gms)].map(([, json]) => JSON.parse(json!));
  expect(blocks).toEqual(Object.values(PIN_FIELDS));
  expect(starter).toMatchObject(PIN_FIELDS.npm);
});
