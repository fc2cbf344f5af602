import path from "node:path";
import { toHtml } from "hast-util-to-html";
import type { Blog } from "../blog/open-blog.js";
import type { Entry } from "../content/entry.js";
import { memoryStore } from "../fs/store.js";
import { stringsFor } from "../locales/strings.js";
import { createChain } from "../markdown/chain.js";
import type { RenderHost } from "../markdown/types.js";
import { loadUserPlugins } from "../markdown/user-plugins/load.js";
import { encodePath } from "../urls/paths.js";
import { createCodeFinder, guessForWebpack } from "./find-code.js";
import { createLookups } from "./link.js";
import { createTrees } from "./trees.js";

const urlOf = async (file: string): Promise<string> => `/${encodePath(path.basename(file))}`;
const SIZE = { width: 1, height: 1 };

/** A file is known by its name alone, and nothing is read, resized or fetched. */
const PUBLISHING = {
  publishFile: urlOf,
  publishLarge: urlOf,
  publishImage: async (file) => ({ ...SIZE, src: await urlOf(file), alt: "", srcSet: null, sources: [] }),
  imageSize: async () => SIZE,
  saveDataUrl: () => undefined,
  fetchText: async () => undefined,
  report: () => undefined,
} satisfies Partial<RenderHost>;

/**
 * Gives the function that renders a body with no Gatsby, by the steps of a build. gatsby-remark-* plugins need Gatsby,
 * and are left out. Diagrams are not drawn, since the old site's HTML has their source to compare with.
 */
export async function createPreview(blog: Blog): Promise<(entry: Entry) => Promise<string>> {
  const settings = { ...blog.settings, markdown: { ...blog.settings.markdown, diagrams: false } };
  const userPlugins = await loadUserPlugins(settings);
  const codeFinder = createCodeFinder(settings.root, [], guessForWebpack([settings.root]));
  const treeOf = createTrees(blog, userPlugins.parse);
  const lookups = createLookups({ blog, treeOf, codeFinder, store: memoryStore(), version: "" });
  const chain = createChain(userPlugins, treeOf);

  return async (entry) => {
    const host: RenderHost = { ...lookups(entry), ...PUBLISHING, findCode: (needs) => codeFinder.find(entry, needs) };
    const context = { entry, settings, strings: stringsFor(entry.lang ?? settings.locale, settings), host };
    return toHtml(await chain(treeOf(entry), context), { allowDangerousHtml: true });
  };
}
