import { RAW_MARKS } from "../jekyll/tags.js";
import {
  attributes,
  codeBlock,
  destination,
  image,
  link,
  literal,
  postDestination,
  vimeo,
  wrapper,
  youtube,
} from "../tags/markup.js";
import { titleOf } from "../tags/post-titles.js";
import type { Tag, Translation, Translators } from "../tags/tag.js";

/** Hexo's arguments have no names, so an `=` is text, as in a URL's query. */
function wordsOf({ source }: Tag): string[] {
  return [...source.matchAll(/"([^"]*)"|'([^']*)'(?!\S)|\S+/g)].map(
    ([word, double, single]) => double ?? single ?? word,
  );
}

/** `[classes] file [width] [height] [title [alt]]` */
function hexoImage(tag: Tag): Translation {
  const words = wordsOf(tag);
  const at = words.findIndex((word) => /\/|\.\w{3,4}$/.test(word));
  if (at < 0) return undefined;
  const rest = words.slice(at + 1);
  const [width, height] = [0, 1].map(() => (/^\d+$/.test(rest[0] ?? "") ? rest.shift() : undefined));
  const quoted = /^["']?(.*?)["']? ?["'](.+)["']$/.exec(rest.join(" "))?.slice(1);
  const [title, alt = title] =
    rest.length === 2 && /["']\s+["']/.test(tag.source) ? rest : (quoted ?? [rest.join(" ")]);
  const values = { src: words[at], alt, title: title || undefined, class: words.slice(0, at).join(" ") || undefined };
  return image({ ...values, width, height }, tag.inHtml);
}

/** `name [text] [escape]` */
function linkTo(tag: Tag, url: (name: string) => string, defaultLabel: (name: string) => string): Translation {
  const [name, ...rest] = wordsOf(tag);
  const isMarkup = /^(true|false)$/.test(rest.at(-1) ?? "") && rest.pop() === "false";
  const label = isMarkup ? rest.join(" ") : literal(rest.join(" "));
  return name && link(label || defaultLabel(name), url(name), tag.inHtml);
}

/** `[title] [lang:language] [url] [link text] [option:value]` */
function codeblock(tag: Tag): Translation {
  const words = wordsOf(tag);
  const option = (name: string): string | undefined =>
    words.find((word) => word.startsWith(`${name}:`))?.slice(name.length + 1);
  const title = words
    .filter((word) => !/^(lang|line_number|line_threshold|highlight|first_line|mark|wrap):/.test(word))
    .join(" ");
  return codeBlock(tag.takeBlock()?.replace(RAW_MARKS, ""), {
    language: option("lang") ?? /^\S+\.(\w+)(\s|$)/.exec(title)?.[1],
    title: title.replace(/ ?https?:\/\/.*/, ""),
    marked: option("mark"),
    firstLine: option("first_line") ?? (option("line_number") === "true" ? "1" : undefined),
  });
}

export const hexo: Translators = {
  asset_img: hexoImage,
  img: hexoImage,
  asset_path: ({ words }) => (words.length ? destination(words.join(" ")) : undefined),
  asset_link: (tag) => linkTo(tag, destination, literal),
  post_link: (tag) => linkTo(tag, postDestination, titleOf),
  post_path: ({ words }) => (words.length ? postDestination(words.join(" ")) : undefined),
  link: (tag) => {
    const words = wordsOf(tag);
    const at = words.findIndex((word) => /^https?:\/\//.test(word));
    const url = words[at];
    return url && link(literal(words.slice(0, at).join(" ") || url), destination(url), tag.inHtml);
  },
  codeblock,
  code: codeblock,
  youtube: ({ words: [id] }) => youtube(id),
};

/** `[author[, source]] [link] [link's title]` */
function blockquote(tag: Tag): Translation {
  const text = wordsOf(tag).join(" ");
  const [, author = text, url, title] =
    /(\S.*)\s+(https?:\/\/\S+)\s*(.+)?/i.exec(text) ?? /([^,]+),()\s*([^,]+)/.exec(text) ?? [];
  const source = url ? link(title ?? url.replace(/^https?:\/\/|\/(index\.html?)?$/g, ""), url, true) : title;
  const footer = author && `<footer><strong>${author}</strong>${source ? ` <cite>${source}</cite>` : ""}</footer>\n`;
  return wrapper("<blockquote>", tag.takeMarkdown(), `${footer}</blockquote>`);
}

const CALLOUTS = new Map(
  Object.entries({ success: "TIP", primary: "IMPORTANT", warning: "WARNING", danger: "CAUTION" }),
);
const NOTE_STYLE = /^(default|primary|success|info|warning|danger|no-icon|simple|modern|flat)$/;

/** `[style] [title]`, of NexT and the themes that followed it. */
function note(tag: Tag): Translation {
  const words = wordsOf(tag);
  const kind = words.map((word) => CALLOUTS.get(word)).find(Boolean) ?? "NOTE";
  const title = words.filter((word) => !NOTE_STYLE.test(word)).join(" ");
  const content = tag.takeMarkdown()?.trim();
  return content && { block: `[!${kind}] ${title}\n\n${content}`.replace(/^/gm, "> ") };
}

/** A tag on a line of its own ends the paragraph, and so has no `<br>` before it. */
function loneImage(tag: Tag): Translation {
  const markdown = hexoImage(tag);
  return tag.standsAlone && typeof markdown === "string" ? { block: markdown } : markdown;
}

/** Those that are read only with the dialect. */
export const moreTags: Translators = {
  asset_img: loneImage,
  img: loneImage,
  blockquote,
  quote: blockquote,
  pullquote: ({ takeMarkdown }) => wrapper("<blockquote>", takeMarkdown(), "</blockquote>"),
  note,
  post_path: ({ words: [name] }) => name && postDestination(name),
  url_for: (tag) => {
    const [text, url] = wordsOf(tag);
    return text && url && link(literal(text), destination(url.replace(/^(?!\/|\w+:)/, "/")), tag.inHtml);
  },
  iframe: (tag) => {
    const [src, width = "100%", height = "300"] = wordsOf(tag);
    return src && { block: `<iframe${attributes({ src, width, height })} allowfullscreen></iframe>` };
  },
  vimeo: ({ words: [id] }) => vimeo(id),
};
