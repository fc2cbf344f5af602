import type { Node, NodePluginArgs } from "gatsby";
import type { SharpInputs } from "../assets/images/sharp-inputs.js";
import type { MakeVariant } from "../assets/images/variants.js";
import type { Publisher } from "../assets/publisher.js";
import type { Downloader } from "../assets/remote/downloader.js";
import type { Blog } from "../blog/open-blog.js";
import type { ContentCache } from "../content/cache.js";
import type { Entry } from "../content/entry.js";
import type { BufferedStore, Store } from "../fs/store.js";
import type { ApplyGatsbyPlugins, RenderHost } from "../markdown/types.js";
import type { UserPlugins } from "../markdown/user-plugins/load.js";
import type { Settings, SitePlugin } from "../options/settings.js";
import type { SiteMetadata } from "../options/site-metadata.js";
import type { SocialCards } from "../outputs/social-cards/index.js";
import type { OutputContext } from "../outputs/types.js";
import type { Problem, Report } from "../problems/problem.js";
import type { AskWebpack, CodeFinder } from "./find-code.js";
import type { TreeOf } from "./trees.js";

/** All that lasts as long as the process. The optional parts are made on first use, so that workers load none. */
export interface BuildContext {
  settings: Settings;
  isDeveloping: boolean;
  sitePlugins: SitePlugin[];
  userPlugins?: UserPlugins;
  /** Changes with the options, the user's plugins and the theme's code. */
  version?: string;
  // With these three, a save under `gatsby develop` reads one file, asks no server again and resizes no image.
  contentCache?: ContentCache;
  downloader?: Downloader;
  sharpInputs?: SharpInputs;
  askWebpack?: AskWebpack;
  store?: Store;
}

/** What takes knowledge of Gatsby's insides. gatsby/internals/ provides it. */
export interface GatsbyTools {
  connectRemarkPlugins(user: UserPlugins, markdownNodeOf: (entry: Entry) => Node): ApplyGatsbyPlugins;
  askWebpack: AskWebpack;
  /** Missing when the installed gatsby-remark-images cannot be driven. */
  makeVariant: MakeVariant | undefined;
  /** Has Gatsby do again the image jobs whose input is in this folder. */
  forgetJobsReading(folder: string): void;
  /** Has those jobs done from now on in a process of their own. */
  moveJobsToBackground(folder: string): void;
}

/** What the steps up to `link` need, which is all that `md-blog check` has. */
export interface Linking {
  blog: Blog;
  treeOf: TreeOf;
  codeFinder: CodeFinder;
  store: Store;
  version: string;
}

/** What the render of an entry may ask about the rest of the blog. */
export type Lookups = (from: Entry) => Pick<RenderHost, "resolve" | "entryAt" | "headingId">;

/** One pass over the blog. A build has one; `gatsby develop` has one for each change. */
export interface Run extends Linking {
  store: BufferedStore;
  gatsby: NodePluginArgs;
  userPlugins: UserPlugins;
  metadata: SiteMetadata;
  lookups: Lookups;
  downloader: Downloader;
  publisher: Publisher;
  cards: SocialCards;
  outputs: OutputContext;
  /** The one list. */
  problems: Problem[];
  /** Adds to it. */
  report: Report;
}
