import type { Settings } from "../options/settings.js";
import type { OldFeed } from "./dialect.js";
import { postId } from "./jekyll/lists.js";

/** Those that `dialect.feeds` lists. */
export function ownFeeds({ dialect, pathPrefix }: Settings): OldFeed[] {
  return (dialect?.feeds ?? []).map(({ path, format, id }) => ({
    path,
    format,
    idOf: (url, post) => {
      const sitePath = new URL(url).pathname.slice(pathPrefix.length);
      return id?.replace(/:(url|id)\b/g, (part) => (part === ":id" ? postId(sitePath, post) : sitePath)) ?? url;
    },
  }));
}
