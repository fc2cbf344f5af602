import type { Store } from "../../fs/store.js";
import { readHtml } from "../../pipeline/render-cache.js";
import { fileNodeByPath } from "../files/find-file-node.js";
import type { EntryNode } from "../nodes/entry-nodes.js";
import type { ExcerptArguments } from "./body-views.js";

type Context = Parameters<typeof fileNodeByPath>[0];

function fileResolver(key: "coverFile" | "socialImageFile"): object {
  return {
    resolve: (node: EntryNode, _: unknown, context: Context) => node[key] && fileNodeByPath(context, node[key]),
  };
}

/** The fields of a post or page that are too large for its node, or that point at a `File`. */
export function entryResolvers(store: Store): object {
  return {
    html: { resolve: (node: EntryNode) => readHtml(store, node.htmlDigest) },
    excerpt: {
      resolve: async (node: EntryNode, options: ExcerptArguments) =>
        (await import("./body-views.js")).excerptOf(await readHtml(store, node.htmlDigest), options),
    },
    cover: fileResolver("coverFile"),
    socialImage: fileResolver("socialImageFile"),
  };
}
