import fs from "node:fs";
import path from "node:path";
import { planSite } from "../../../gatsby-theme-md-blog/node/blog/site-plan.js";
import type { Entry } from "../../../gatsby-theme-md-blog/node/content/entry.js";
import { collectTerms } from "../../../gatsby-theme-md-blog/node/content/terms.js";
import { memoryStore } from "../../../gatsby-theme-md-blog/node/fs/store.js";
import type { OutputContext, PublishedEntry } from "../../../gatsby-theme-md-blog/node/outputs/types.js";
import { PublicFolder } from "../../../gatsby-theme-md-blog/node/fs/public-folder.js";
import type { Problem } from "../../../gatsby-theme-md-blog/node/problems/problem.js";
import { pageUrl } from "../../../gatsby-theme-md-blog/node/urls/paths.js";
import { listFiles, tempSite } from "../../support/folders.js";

export const HOSTILE = `<script>alert("1")</script> ]]> ]]> &amp; 'x'`;

/** A site as the outputs see it, in a real folder. */
export function tempBlog({
  files = {},
  options = {},
  config = {},
  metadata = {},
  site = {},
  plugins = [] as object[],
} = {}) {
  const siteMetadata = { siteUrl: "https://example.com", ...metadata };
  const settings = tempSite(files, options, { siteMetadata, ...config });
  const problems: Problem[] = [];
  const store = memoryStore();
  /** The context of one more build of this site. */
  const nextRun = (): OutputContext => ({
    settings,
    site: { title: "Margins", description: "Notes", author: "Owner", ...site },
    plugins: plugins.map((plugin) => ({ name: "", resolve: "", ...plugin })),
    output: new PublicFolder(settings.root),
    cacheFolder: path.join(settings.root, ".cache/md-blog"),
    store,
    version: "1",
    report: (problem) => problems.push(problem),
  });
  const context = nextRun();

  function post(
    slug: string,
    { html = "<p>Text</p>", ...fields }: Partial<Entry> & { html?: string } = {},
  ): PublishedEntry {
    const entry: Entry = {
      kind: "post",
      file: path.join(settings.contentPath, `${slug}.md`),
      status: "public",
      title: slug,
      path: `${settings.basePath}${slug}/`,
      slug,
      date: { instant: "2020-01-02T03:04:05.000Z", day: "2020-01-02" },
      authors: [],
      tags: [],
      categories: [],
      aliases: [],
      frontmatter: {},
      body: "",
      bodyLines: [],
      ...fields,
    };
    const { lang = settings.locale, summary = "", authors } = entry;
    const url = pageUrl(entry.path, settings);
    return { entry, url, lang, summary, authors, shareImage: null, htmlDigest: html, html: async () => html };
  }

  return {
    context,
    nextRun,
    problems,
    post,
    root: settings.root,
    read: (sitePath: string) => fs.readFileSync(context.output.fileOf(sitePath), "utf8"),
    written: () => listFiles(context.output.folder).filter((name) => !name.startsWith(".")),
    /** Tells a file from one that was written again in its place. */
    identity: (sitePath: string) => fs.statSync(context.output.fileOf(sitePath), { bigint: true }).ctimeNs,
  };
}

/** A blog of these entries, beside these pages of the site's own. */
export function blogOf({ settings, site }: OutputContext, entries: PublishedEntry[], sitePages: string[] = []) {
  const all = entries.map(({ entry }) => entry);
  const terms = collectTerms(all, [], settings);
  const content = { entries: all, withheld: [], terms, translations: new Map(), authors: [], claims: [], problems: [] };
  const plan = planSite(content, { ...settings, siteMetadata: site });
  const pages = [
    ...entries.map(({ entry }) => ({ path: entry.path, isOwn: true })),
    ...sitePages.map((path) => ({ path, isOwn: false })),
  ];
  return { plan, entries, pages };
}
