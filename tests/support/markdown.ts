import path from "node:path";
import sharp from "sharp";
import { saveDataUrl } from "../../gatsby-theme-md-blog/node/assets/data-urls.js";
import { findWikilinks } from "../../gatsby-theme-md-blog/node/blog/find-wikilinks.js";
import { openBlog } from "../../gatsby-theme-md-blog/node/blog/open-blog.js";
import type { Entry } from "../../gatsby-theme-md-blog/node/content/entry.js";
import { lazily } from "../../gatsby-theme-md-blog/node/fs/memoize.js";
import { memoryStore } from "../../gatsby-theme-md-blog/node/fs/store.js";
import { connectRemarkPlugins } from "../../gatsby-theme-md-blog/node/gatsby/internals/remark-plugins.js";
import { stringsFor } from "../../gatsby-theme-md-blog/node/locales/strings.js";
import type { RenderHost } from "../../gatsby-theme-md-blog/node/markdown/types.js";
import { collectReferences } from "../../gatsby-theme-md-blog/node/markdown/collect-references.js";
import { createRenderer } from "../../gatsby-theme-md-blog/node/markdown/render.js";
import { loadUserPlugins } from "../../gatsby-theme-md-blog/node/markdown/user-plugins/load.js";
import type { Settings } from "../../gatsby-theme-md-blog/node/options/settings.js";
import { createCodeFinder, guessForWebpack } from "../../gatsby-theme-md-blog/node/pipeline/find-code.js";
import { createLookups } from "../../gatsby-theme-md-blog/node/pipeline/link.js";
import { createTrees } from "../../gatsby-theme-md-blog/node/pipeline/trees.js";
import type { Problem } from "../../gatsby-theme-md-blog/node/problems/problem.js";
import { shadowFolders } from "../../gatsby-theme-md-blog/node/shadows/shadowable.js";
import { encodePath } from "../../gatsby-theme-md-blog/node/urls/paths.js";
import { tempSite } from "./folders.js";

/** A picture of one colour. */
export function picture(width: number, height: number, format: "png" | "jpeg" | "gif" = "png") {
  return sharp({ create: { width, height, channels: 3, background: "#4a7ab5" } })
    .toFormat(format)
    .toBuffer();
}

/** A post at content/posts/post/index.md, whose body starts on line 5. */
export function postWith(body: string, settings: Settings, fields: Partial<Entry> = {}): Entry {
  return {
    kind: "post",
    file: path.join(settings.contentPath, "post", "index.md"),
    status: "public",
    title: "Post",
    path: "/post/",
    slug: "post",
    authors: [],
    tags: [],
    categories: [],
    aliases: [],
    frontmatter: {},
    body,
    bodyLines: body.split("\n").map((_, index) => index + 5),
    ...fields,
  };
}

/** Stands in for publishing, which needs Gatsby: a file is at `/files/<name>`, an image at `/images/<width>/<name>`. */
function publishing({ assetPrefix, images }: Settings) {
  const urlOf = (folder: string, file: string) => `${assetPrefix}/${folder}/${encodePath(path.basename(file))}`;
  const publishFile = async (file: string) => urlOf("files", file);
  const imageSize = (file: string) =>
    sharp(file)
      .metadata()
      .then(
        ({ autoOrient }) => autoOrient,
        () => undefined,
      );
  async function publishImage(file: string, widest = images.maxWidth) {
    const size = await imageSize(file);
    if (!size) return undefined;
    const width = Math.min(widest, size.width);
    const shown = { width, height: Math.round((width * size.height) / size.width), alt: "" };
    if (/\.(svg|gif)$/i.test(file)) return { ...shown, src: urlOf("files", file), srcSet: null, sources: [] };
    const src = urlOf(`images/${width}`, file);
    const sources = [{ type: "image/webp", srcSet: `${src}.webp ${width}w` }];
    return { ...shown, src, srcSet: `${src} ${width}w`, sources };
  }
  const publishLarge = async (file: string, width: number) => urlOf(`large/${width}`, file);
  return { publishFile, imageSize, publishImage, publishLarge };
}

function markdownNodeOf({ file, frontmatter, body }: Entry) {
  const internal = { type: "MarkdownRemark", content: body, contentDigest: "digest" };
  return { id: file, fileAbsolutePath: file, frontmatter, internal } as never;
}

interface SiteParts {
  options?: object;
  /** By path from the site's root. The post's own folder is content/posts/post. */
  files?: Record<string, string | Uint8Array>;
  config?: object;
}

interface PostParts {
  entry?: Partial<Entry>;
  host?: Partial<RenderHost>;
}

/** A temporary site, with one renderer for any number of bodies. */
export async function markdownSite({ options = {}, files = {}, config = {} }: SiteParts = {}) {
  const settings = tempSite(files, options, config);
  const blog = await openBlog(settings, { now: new Date(), showUnpublished: false });
  const gatsby = { getNode: () => undefined, getNodesByType: () => [], getCache: memoryStore, reporter: console };
  const plugins = await loadUserPlugins(settings);
  const treeOf = createTrees(blog, plugins.parse);
  const renderer = createRenderer(plugins, treeOf, connectRemarkPlugins(gatsby as never, plugins, markdownNodeOf));
  const codeFinder = createCodeFinder(
    settings.root,
    shadowFolders(settings.root, []),
    guessForWebpack([settings.root]),
  );

  async function render(body: string, parts: PostParts = {}) {
    const entry = postWith(body, settings, parts.entry);
    findWikilinks([entry], blog.resolve, settings);
    const parsed = lazily(() => plugins.parse(body, entry));
    const collected = collectReferences(entry, settings, parsed);
    const problems: Problem[] = [];
    const host: RenderHost = {
      ...publishing(settings),
      ...createLookups({ blog, treeOf, store: memoryStore(), version: "" })(entry),
      saveDataUrl: (url) => saveDataUrl(url, settings.root),
      fetchText: async () => undefined,
      findCode: (needs) => codeFinder.find(entry, needs),
      report: (problem) => void problems.push(problem),
      ...parts.host,
    };
    const strings = stringsFor(entry.lang ?? settings.locale, settings);
    return { ...(await renderer({ entry, settings, strings, host }, parsed)), problems, collected };
  }
  return { settings, render, plugins };
}

/** Text in and HTML out, through the real transformer, chain and resolver. */
export async function renderMarkdown(body: string, parts: SiteParts & PostParts = {}) {
  return (await markdownSite(parts)).render(body, parts);
}
