import path from "node:path";
import type { SourceNodesArgs } from "gatsby";
import { openBlog } from "../blog/open-blog.js";
import { themeVersion } from "../blog/theme-version.js";
import type { Workshop } from "../blog/workshop.js";
import { ContentCache } from "../content/cache.js";
import { createPublisher } from "../files/publisher.js";
import { createDownloader, type Downloader } from "../files/remote/downloader.js";
import { digest } from "../options/digest.js";
import type { Settings } from "../options/settings.js";
import { readSiteMetadata } from "../options/site-metadata.js";
import { PublicFolder } from "../outputs/public-folder.js";
import { createSocialCards } from "../outputs/social-cards/index.js";
import type { Report } from "../problems/problem.js";
import { gatsbyState, isDeveloping } from "./site-settings.js";

// These two last for the whole of `gatsby develop`, so that a save reads one file and asks no server again.
let contentCache: ContentCache | undefined;
let downloader: Downloader | undefined;

export async function openWorkshop(
  args: SourceNodesArgs,
  settings: Settings,
  pluginsDigest: string,
  report: Report,
): Promise<Workshop> {
  const store = args.cache;
  const cacheFolder = path.join(settings.root, ".cache", "md-blog");
  const output = new PublicFolder(settings.root);
  const metadata = readSiteMetadata(settings.siteMetadata);
  const site = { title: metadata.title, description: metadata.description, author: metadata.author?.name };
  // Gatsby clears its cache for the root's own config alone, not for a parent theme's or for this code.
  const version = digest([themeVersion(), pluginsDigest, { ...settings, siteMetadata: null }]);
  const outputs = {
    settings,
    site,
    plugins: gatsbyState(args).flattenedPlugins,
    output,
    cacheFolder,
    store,
    version,
    report,
  };

  const isFirstRun = !contentCache;
  contentCache ??= new ContentCache(path.join(cacheFolder, "content"), version);
  const blog = await openBlog(settings, { now: new Date(), showUnpublished: isDeveloping(), cache: contentCache });
  if (isFirstRun) contentCache.save();
  downloader ??= createDownloader({ settings, cacheFolder });

  return {
    blog,
    downloader,
    report,
    metadata,
    store,
    outputs,
    publisher: createPublisher({ settings, index: blog.index, store, output, report, gatsby: args }),
    cards: createSocialCards(outputs),
    version,
  };
}
