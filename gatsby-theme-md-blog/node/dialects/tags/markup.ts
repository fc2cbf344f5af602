import { escapeAttribute, escapeText } from "entities";
import type { Translation } from "./tag.js";

// The Markdown and HTML that the tags of all generators become.

type Attributes = Record<string, string | undefined>;

export function attributes(values: Attributes): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${escapeAttribute(value.replace(/\s+/g, " "))}"`))
    .join("");
}

/** Text that stays text in Markdown and in HTML alike. */
export function literal(text: string): string {
  return escapeText(text).replace(/[\\`*_[\]{}|~$]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** A path or URL that can stand between a link's parentheses or an attribute's quotes. */
export function destination(url: string): string {
  return url.trim().replace(/[ ()<>"']/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** A link to a post by its name or path, which the resolver of references looks up. */
export function postDestination(name: string): string {
  return `@/${destination(name.replace(/^(\.{0,2}\/)+/, ""))}`;
}

/** @param label Markup, not text. */
export function link(label: string, url: string, inHtml: boolean): string {
  return inHtml ? `<a${attributes({ href: url })}>${label}</a>` : `[${label}](${url})`;
}

export function image({ src = "", alt = "", title, ...others }: Attributes, inHtml: boolean): string {
  if (inHtml) return `<img${attributes({ src, alt, title, ...others })}>`;
  const classes = (others.class?.match(/[\w-]+/g) ?? []).map((name) => ` .${name}`).join("");
  const braces = (classes + attributes({ width: others.width, height: others.height })).trim();
  const quotedTitle = title ? ` "${literal(title).replaceAll('"', "&quot;")}"` : "";
  return `![${literal(alt)}](${destination(src)}${quotedTitle})${braces && `{${braces}}`}`;
}

/** @param caption Markdown, which is read only between blank lines. */
export function figure(content: string, caption: string, values: Attributes): Translation {
  const figcaption = caption ? `<figcaption>\n\n${caption}\n\n</figcaption>\n` : "";
  const inner = content.startsWith("<") ? `${content}\n` : `\n${content}\n\n`;
  return { block: `<figure${attributes(values)}>\n${inner}${figcaption}</figure>` };
}

export interface CodeOptions {
  language?: string;
  title?: string;
  /** Lines and ranges, with commas or spaces between. */
  marked?: string;
  /** The number of the first line, if lines are numbered. */
  firstLine?: string;
}

export function codeBlock(code: string | undefined, { language, title, marked, firstLine }: CodeOptions): Translation {
  if (code === undefined) return undefined;
  const longest = (code.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
  const fence = "`".repeat(longest + 1);
  const ranges = marked?.match(/\d+(-\d+)?/g);
  const info = [
    language || "text",
    title && `title="${title.replaceAll('"', "'")}"`,
    ranges && `{${ranges.join(",")}}`,
    firstLine && (firstLine === "1" ? "showLineNumbers" : `showLineNumbers{${firstLine}}`),
  ];
  const opening = fence + info.filter(Boolean).join(" ").replace(/[`\n]/g, " ");
  return { block: `${opening}\n${code.replace(/^[ \t]*\n/, "").trimEnd()}\n${fence}` };
}

export function gist(id: string | undefined, file: string | undefined): Translation {
  return id && { block: `\`gist:${id}${file ? `#${file}` : ""}\`` };
}

function player(src: string, title: string): Translation {
  return { block: `<iframe${attributes({ src, title, width: "560", height: "315" })} allowfullscreen></iframe>` };
}

export function youtube(id: string | undefined, { title = "YouTube video", start }: Attributes = {}): Translation {
  if (!id || !/^[\w-]+([?&]\S*)?$/.test(id)) return undefined;
  return player(`https://www.youtube.com/embed/${id}${start ? `?start=${encodeURIComponent(start)}` : ""}`, title);
}

export function vimeo(id: string | undefined, { title = "Vimeo video" }: Attributes = {}): Translation {
  return id && /^\d+$/.test(id) ? player(`https://player.vimeo.com/video/${id}`, title) : undefined;
}

/** An element that holds Markdown, which is read only between blank lines. */
export function wrapper(opening: string, markdown: string | undefined, closing: string): Translation {
  return markdown === undefined ? undefined : { block: `${opening}\n\n${markdown.trim()}\n\n${closing}` };
}
