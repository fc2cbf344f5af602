import { createRequire } from "node:module";
import type { NodePluginArgs } from "gatsby";
import { fromHtml } from "hast-util-from-html";
import { select } from "hast-util-select";
import type { Variant } from "./variants.js";

/** One file of a `srcset`. */
export interface Candidate {
  /** Encoded, from the site's root, with no prefix. */
  url: string;
  width: number;
}

export interface Job extends Variant {
  source: string;
  /** The name of the files, without its extension. */
  name: string;
  /** Names the folder that they go to. */
  digest: string;
  quality: number;
}

type RemarkImages = (args: object, options: object) => Promise<unknown>;

/**
 * Runs gatsby-remark-images on a tree of one image, and keeps only the `srcset` of what it writes. So none of its
 * habits with names, missing files, `alt` text, links and inline styles reaches a page.
 */
export async function runRemarkImages(job: Job, { reporter, cache }: NodePluginArgs): Promise<Candidate[]> {
  const remarkImages = createRequire(import.meta.url)("gatsby-remark-images") as RemarkImages;
  const { source, name, digest, format, widths, quality } = job;
  const image = { type: "image", url: "image.png", alt: "", value: "" };
  const fileNode = { absolutePath: source, name, extension: format, internal: { contentDigest: digest } };
  await remarkImages(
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
  const srcSet = String(select("img", fromHtml(image.value, { fragment: true }))?.properties.srcSet ?? "");
  return [...srcSet.matchAll(/(\/\S+) (\d+)w/g)].map(([, url = "", width]) => ({ url, width: Number(width) }));
}
