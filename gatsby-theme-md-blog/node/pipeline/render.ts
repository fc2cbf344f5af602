import fs from "node:fs/promises";
import type { Root } from "mdast";
import { saveDataUrl } from "../assets/data-urls.js";
import { imageSize } from "../assets/image-size.js";
import type { Entry } from "../content/entry.js";
import { stringsFor } from "../locales/strings.js";
import type { RenderContext, Rendered, RenderHost } from "../markdown/types.js";
import type { Run } from "./context.js";
import { download } from "./featured-image.js";
import type { LinkedEntry } from "./link.js";
import { renderOnce, type Body } from "./render-cache.js";

export type Renderer = (context: RenderContext, tree: () => Root) => Promise<Rendered>;

function hostFor(entry: Entry, run: Run): RenderHost {
  const { blog, publisher, store, report } = run;
  return {
    ...run.lookups(entry),
    saveDataUrl: (url) => saveDataUrl(url, blog.settings.root),
    publishFile: (file) => publisher.publishFile(file),
    publishImage: (file, width) => publisher.publishImage(file, width),
    publishLarge: (file, width) => publisher.publishLarge(file, width),
    imageSize: (file) => imageSize(file, blog.index, store),
    fetchText: async (url, line) => {
      const file = await download(url, "any", { file: entry.file, line }, run);
      return file && fs.readFile(file, "utf8");
    },
    findCode: (needs) => run.codeFinder.find(entry, needs),
    report,
  };
}

/** Turns an entry's tree into HTML, unless the cached HTML is still right. */
export function render({ entry, version, tree }: LinkedEntry, run: Run, renderer: Renderer): Promise<Body> {
  const { settings } = run.blog;
  const strings = stringsFor(entry.lang ?? settings.locale, settings);
  return renderOnce(run.store, {
    file: entry.file,
    version,
    host: hostFor(entry, run),
    render: (host) => renderer({ entry, settings, strings, host }, tree),
  });
}
