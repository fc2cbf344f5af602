import type { Content } from "../content/entry.js";
import { readContent } from "../content/read-content.js";
import { type FileIndex } from "../fs/file-hash.js";
import type { Settings } from "../options/settings.js";
import { scanFiles } from "../references/file-index.js";
import { createResolver } from "../references/resolver.js";
import type { Resolve } from "../references/types.js";

/** The blog as it lies on disk. A build and `md-blog check` both start here. */
export interface Blog {
  settings: Settings;
  content: Content;
  index: FileIndex;
  resolve: Resolve;
}

export async function openBlog(settings: Settings, reading: Parameters<typeof readContent>[1]): Promise<Blog> {
  const [content, index] = await Promise.all([readContent(settings, reading), scanFiles(settings)]);
  return { settings, content, index, resolve: createResolver(settings, index, content) };
}
