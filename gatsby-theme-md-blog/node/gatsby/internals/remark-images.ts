import { createRequire } from "node:module";
import type { NodePluginArgs } from "gatsby";
import type { Candidate, Job } from "../../assets/images/variants.js";
import type { Assumption } from "./assumption.js";

export const remarkImages: Assumption = {
  about: "the way gatsby-remark-images finds a file and writes its `srcset`",
  evidence: { "gatsby-remark-images/index.js": ["getRemarkFileDependency", "srcset="] },
  otherwise: "Images are published at their full size.",
};

type RemarkImages = (args: object, options: object) => Promise<unknown>;

/**
 * Runs gatsby-remark-images on a tree of one image, and keeps only the `srcset` of what it writes. So none of its
 * habits with names, missing files, `alt` text, links and inline styles reaches a page.
 */
export async function runRemarkImages(job: Job, { reporter, cache }: NodePluginArgs): Promise<Candidate[]> {
  const run = createRequire(import.meta.url)("gatsby-remark-images") as RemarkImages;
  const { source, name, digest, format, widths, quality } = job;
  const image = { type: "image", url: "image.png", alt: "", value: "" };
  const fileNode = { absolutePath: source, name, extension: format, internal: { contentDigest: digest } };
  await run(
    {
      markdownAST: { type: "root", children: [image] },
      markdownNode: {},
      getNode: () => ({ dir: "/" }),
      getRemarkFileDependency: () => fileNode,
      pathPrefix: "",
      reporter,
      cache,
    },
    { toFormat: format, maxWidth: widths.at(-1), srcSetBreakpoints: widths, quality, base64: false },
  );
  // Loaded here, because every process of Gatsby's loads this file for its assumption.
  const [{ fromHtml }, { select }] = await Promise.all([import("hast-util-from-html"), import("hast-util-select")]);
  const srcSet = String(select("img", fromHtml(image.value, { fragment: true }))?.properties.srcSet ?? "");
  return [...srcSet.matchAll(/(\/\S+) (\d+)w/g)].map(([, url = "", width]) => ({ url, width: Number(width) }));
}
