import { memoryStore } from "../../gatsby-theme-md-blog/node/fs/store.js";
import { connectRemarkPlugins } from "../../gatsby-theme-md-blog/node/gatsby/internals/remark-plugins.js";
import { buildBlog } from "../../gatsby-theme-md-blog/node/pipeline/build-blog.js";

// Each run stands for a process, and so adds a listener for its end.
process.setMaxListeners(100);

/** The five steps, with no Gatsby around them. */
export function runOn(settings, cache = memoryStore(), isDeveloping = false) {
  const progress = { start() {}, tick() {}, setStatus() {}, end() {} };
  const reporter = { ...console, createProgress: () => progress };
  const gatsby = { cache, reporter, getNode() {}, getNodesByType: () => [], getCache: memoryStore };
  const tools = {
    connectRemarkPlugins: (user, nodeOf) => connectRemarkPlugins(gatsby as never, user, nodeOf),
    makeVariant: undefined,
    forgetJobsReading() {},
    moveJobsToBackground() {},
  };
  const nodeOf = ({ file }) => ({ id: file, internal: { type: "MarkdownRemark", contentDigest: "digest" } });
  return buildBlog({ settings, isDeveloping, sitePlugins: [] }, gatsby as never, tools, async () => nodeOf as never);
}
