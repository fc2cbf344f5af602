import type { Node } from "gatsby";
import type { Store } from "../../fs/store.js";

/** Under this key, the engine has the URL of each file that the build published for it, by the id of its node. */
export const PUBLIC_URLS_KEY = "public URLs";

interface Info {
  originalResolver(file: Node, options: unknown, context: unknown, info: Info): unknown;
}

/** Gatsby's `publicURL` copies the file when it is asked, and a host's server has none to copy. */
export async function publicUrlInEngine(store: Store): Promise<object> {
  const urls = (await store.get(PUBLIC_URLS_KEY)) as Record<string, string>;
  const resolve = (file: Node, options: unknown, context: unknown, info: Info): unknown =>
    urls[file.id] ?? info.originalResolver(file, options, context, info);
  return { File: { publicURL: { resolve } } };
}
