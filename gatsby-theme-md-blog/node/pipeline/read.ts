import path from "node:path";
import type { NodePluginArgs } from "gatsby";
import { createPublisher } from "../assets/publisher.js";
import { createDownloader } from "../assets/remote/downloader.js";
import { openBlog } from "../blog/open-blog.js";
import { ContentCache } from "../content/cache.js";
import { digestWithCode } from "../fs/digest.js";
import { PublicFolder } from "../fs/public-folder.js";
import { bufferedStore, heldInMemory } from "../fs/store.js";
import { loadUserPlugins, type UserPlugins } from "../markdown/user-plugins/load.js";
import { readSiteMetadata } from "../options/site-metadata.js";
import { createSocialCards } from "../outputs/social-cards/index.js";
import type { Problem, Report } from "../problems/problem.js";
import { shadowFolders } from "../shadows/shadowable.js";
import type { BuildContext, GatsbyTools, Run } from "./context.js";
import { createCodeFinder } from "./find-code.js";
import { createLookups } from "./link.js";
import { prepareImages } from "./prepare-images.js";
import { themeVersion } from "./theme-version.js";
import { createTrees } from "./trees.js";

/** What is cached of each post, less its HTML. */
const READ_BY_EACH_RUN = /^(references|body) /;

/** @throws {OptionsError} for a plugin that cannot be found or loaded. */
export async function userPluginsOf(context: BuildContext): Promise<UserPlugins> {
  const { settings, sitePlugins } = context;
  const configFolders = [settings.root, ...sitePlugins.map((plugin) => plugin.resolve)];
  return (context.userPlugins ??= await loadUserPlugins(settings, configFolders));
}

/** Reads every post that has changed, and starts a run on the blog. */
export async function read(context: BuildContext, gatsby: NodePluginArgs, tools: GatsbyTools): Promise<Run> {
  const { settings, sitePlugins: plugins, isDeveloping } = context;
  const store = bufferedStore(
    (context.store ??= isDeveloping ? heldInMemory(gatsby.cache, READ_BY_EACH_RUN) : gatsby.cache),
  );
  const cacheFolder = path.join(settings.root, ".cache", "md-blog");
  const userPlugins = await userPluginsOf(context);
  // Gatsby clears its cache for the root's own config alone, not for a parent theme's or for this code.
  const version = (context.version ??= digestWithCode([
    themeVersion(),
    userPlugins.digest,
    { ...settings, siteMetadata: null },
  ]));

  const isFirstRun = !context.contentCache;
  const cache = (context.contentCache ??= new ContentCache(path.join(cacheFolder, "content"), version));
  const blog = await openBlog(settings, { now: new Date(), showUnpublished: isDeveloping, cache });
  if (isFirstRun) cache.save();

  const problems: Problem[] = [...blog.content.problems, ...userPlugins.problems];
  const report: Report = (problem) => problems.push(problem);
  const output = new PublicFolder(settings.root);
  const metadata = readSiteMetadata(settings.siteMetadata);
  const site = { title: metadata.title, description: metadata.description, author: metadata.author?.name };
  const outputs = { settings, site, plugins, output, cacheFolder, store, version, report };
  const images = await prepareImages(context, tools, blog, store);
  const askWebpack = (context.askWebpack ??= tools.askWebpack);
  const codeFinder = createCodeFinder(settings.root, shadowFolders(settings.root, plugins), askWebpack);
  const linking = { blog, treeOf: createTrees(blog, userPlugins.parse), codeFinder, store, version };
  const cards = createSocialCards(outputs);
  cards.checkTitles(blog.content.entries);
  return {
    ...linking,
    userPlugins,
    gatsby,
    metadata,
    lookups: createLookups(linking),
    downloader: (context.downloader ??= createDownloader({ settings, cacheFolder })),
    publisher: createPublisher({ settings, index: blog.index, store, output, report, ...images }),
    cards,
    outputs,
    problems,
    report,
  };
}
