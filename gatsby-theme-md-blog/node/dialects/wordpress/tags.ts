import { figure } from "../tags/markup.js";
import type { Translators } from "../tags/tag.js";

// An HTML or a Markdown image, perhaps in a link.
const PICTURE =
  /^(?:(?:<a\s[^>]*>\s*)?<img\s[^>]*>(?:\s*<\/a>)?|\[?!\[[^\]]*\]\((?:[^()]|\([^()]*\))*\)(?:\]\([^)]*\))?)/i;

export const wordpress: Translators = {
  caption: ({ named, takeBlock }) => {
    const content = takeBlock()?.trim();
    if (content === undefined) return undefined;
    const picture = PICTURE.exec(content)?.[0] ?? content;
    const align = /^align(left|right|center)$/.exec(named.align ?? "")?.[1];
    const width = align && /^\d+$/.exec(named.width ?? "")?.[0];
    return figure(picture, content.slice(picture.length).trim() || (named.caption ?? ""), {
      class: "md-blog-image",
      "data-align": align,
      "data-width": width,
      style: width && `width:${width}px`,
    });
  },
};
