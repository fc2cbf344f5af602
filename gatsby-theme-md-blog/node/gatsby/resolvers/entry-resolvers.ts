import type { Store } from "../../fs/store.js";
import { readHtml } from "../../pipeline/render-cache.js";
import { fileNodeByPath } from "../files/find-file-node.js";
import type { EntryNode } from "../nodes/entry-nodes.js";
import type { ExcerptArguments } from "./body-views.js";
import { resolveFrontMatter } from "./front-matter.js";

type Context = Parameters<typeof fileNodeByPath>[0];

function fileResolver(key: "coverFile" | "socialImageFile"): object {
  return {
    resolve: (node: EntryNode, _: unknown, context: Context) => node[key] && fileNodeByPath(context, node[key]),
  };
}

/** The fields of a post or page that are too large for its node, point at a `File`, or depend on who asks. */
export function entryResolvers(store: Store): object {
  return {
    html: { resolve: (node: EntryNode) => readHtml(store, node.htmlDigest) },
    excerpt: {
      resolve: async (node: EntryNode, options: ExcerptArguments) =>
        (await import("./body-views.js")).excerptOf(await readHtml(store, node.htmlDigest), options),
    },
    frontmatter: { resolve: resolveFrontMatter },
    cover: fileResolver("coverFile"),
    socialImage: fileResolver("socialImageFile"),
  };
}
