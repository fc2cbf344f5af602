import { digest } from "../../fs/digest.js";
import type { Store } from "../../fs/store.js";
import { readHtml } from "../../pipeline/render-cache.js";
import type { ListedBody } from "../../schema/results.js";
import { pageHref } from "../../urls/paths.js";
import type { EntryNode } from "../nodes/entry-nodes.js";
import type { SchemaSettings } from "./schema-settings.js";

interface Context {
  nodeModel: { getNodeById(query: { id: string }): EntryNode | null };
}

interface ListNode {
  /** Only a `full` list has it. It changes with the options and the theme's code. */
  bodiesVersion?: string;
  posts: string[];
}

/** A list's `bodies`. The engine of SSR and DSG pages may not cache them: its disk can be read-only. */
export function listResolvers(settings: SchemaSettings, store: Store, mayCache: boolean): object {
  async function htmlOf({ path, htmlDigest }: EntryNode, isFirst: boolean, bodiesVersion: string): Promise<string> {
    const placement = { href: pageHref(path, settings), prefix: `p${digest(path).slice(0, 6)}-`, isFirst };
    const key = `listed ${digest(placement)}`;
    const version = htmlDigest + bodiesVersion;
    const cached = (await store.get(key)) as { version: string; html: string } | undefined;
    if (cached?.version === version) return cached.html;
    const { bodyInList } = await import("./body-views.js");
    const html = bodyInList(await readHtml(store, htmlDigest), placement);
    if (mayCache) await store.set(key, { version, html });
    return html;
  }

  function resolve({ bodiesVersion, posts }: ListNode, _: unknown, context: Context): Promise<ListedBody>[] | null {
    if (!bodiesVersion) return null;
    // Asking Gatsby for each post is what runs the list's query again when one changes.
    const nodes = posts.flatMap((id) => context.nodeModel.getNodeById({ id }) ?? []);
    return nodes.map(async (post, index) => ({
      html: await htmlOf(post, index === 0, bodiesVersion),
      stylesheets: post.stylesheets,
      coverCaption: post.coverCaption,
      bodyHasCover: post.bodyHasCover,
    }));
  }

  return { bodies: { resolve } };
}
