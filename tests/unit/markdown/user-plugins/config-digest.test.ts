import path from "node:path";
import { expect, test } from "vitest";
import { loadUserPlugins } from "../../../../gatsby-theme-md-blog/node/markdown/user-plugins/load.js";
import { tempSite, writeFiles } from "../../../support/folders.js";

test("the digest follows what a parent theme's config imports", async () => {
  const files = {
    "site/gatsby-config.mjs": 'import plugin from "./lib/plugin.mjs";',
    "site/lib/plugin.mjs": 'import { word } from "./word.mjs";',
    "site/lib/word.mjs": 'export const word = "old";',
  };
  const settings = tempSite(files, { markdown: { rehypePlugins: [() => () => undefined] } });
  const digest = async () => (await loadUserPlugins(settings, [path.join(settings.root, "site")])).digest;
  const before = await digest();
  expect(await digest()).toBe(before);
  writeFiles(settings.root, { "site/lib/word.mjs": 'export const word = "new";' });
  expect(await digest()).not.toBe(before);
});

test("the digest follows a date in a plugin's options, and survives options that hold themselves", async () => {
  const plugin = () => () => undefined;
  const digestAt = async (time: number) => {
    const options = { since: new Date(time), self: {} };
    options.self = options;
    return (await loadUserPlugins(tempSite({}, { markdown: { rehypePlugins: [[plugin, options]] } }))).digest;
  };
  expect(await digestAt(1)).toBe(await digestAt(1));
  expect(await digestAt(1)).not.toBe(await digestAt(2));
});
