import { decodeHTMLStrict, escapeUTF8 as escape } from "entities";

export interface Attachment {
  url: string;
  alt?: string;
  /** HTML. */
  caption?: string;
  /** The id of the post to which it was uploaded. */
  parent?: string;
}

type Attributes = Record<string, string | undefined>;

function attributesOf(source: string): Attributes {
  const pairs = [...source.matchAll(/([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g)];
  return Object.fromEntries(pairs.map(([, name = "", ...values]) => [name.toLowerCase(), values.find(Boolean)]));
}

function figure(image: string, caption = "", align = ""): string {
  return `\n\n<figure class="${escape(align)}">${image}<figcaption>${caption}</figcaption></figure>\n\n`;
}

function captioned({ align, caption }: Attributes, content: string): string {
  const [, image = content, rest] = /^\s*((?:<a\b[^>]*>\s*)?<img\b[^>]*>(?:\s*<\/a>)?)([^]*)$/i.exec(content) ?? [];
  return figure(image, caption ?? rest, align);
}

function player(tag: string, attributes: Attributes): string | undefined {
  const source = ["src", "mp3", "m4a", "ogg", "wav", "mp4", "m4v", "webm", "ogv"].map((key) => attributes[key]);
  const url = source.find(Boolean);
  const poster = attributes.poster ? ` poster="${escape(attributes.poster)}"` : "";
  return url && `\n\n<${tag} controls src="${escape(url)}"${poster}></${tag}>\n\n`;
}

function gallery(ids: string | undefined, library: Map<string, Attachment>, postId?: string): string | undefined {
  const images = ids
    ? ids.split(",").map((id) => library.get(id.trim()))
    : [...library.values()].filter(({ parent }) => parent === postId);
  if (!images.length || !images.every((image) => image !== undefined)) return undefined;
  return images
    .map(({ url, alt = "", caption }) => figure(`<img src="${escape(url)}" alt="${escape(alt)}">`, caption))
    .join("");
}

const PAIRED = "caption|wp_caption|embed|sourcecode|code|audio|video";
// Code comes first so that a shortcode shown in it stays text.
const SHORTCODE = new RegExp(
  `<(pre|code)\\b[^]*?</\\1>|(?<!\\[)\\[(${PAIRED}|gallery)(\\s[^\\]]*)?\\](?:((?:(?!\\[\\2[\\s\\]])[^])*?)\\[/\\2\\])?`,
  "gi",
);

/** Turns WordPress's own shortcodes into the HTML that it would show. Those of plugins stay as text. */
export function expandShortcodes(body: string, library: Map<string, Attachment>, postId?: string): string {
  function expand(name: string, attributes: Attributes, content: string | undefined): string | undefined {
    if (name === "gallery") return gallery(attributes.ids ?? attributes.include, library, postId);
    if (name === "audio" || name === "video") return player(name, attributes);
    if (content === undefined) return undefined;
    if (name === "embed") return `\n\n<a href="${content.trim().replaceAll('"', "%22")}">${content}</a>\n\n`;
    if (name.endsWith("caption")) return captioned(attributes, content);
    const language = escape(attributes.language ?? attributes.lang ?? "");
    return `\n\n<pre lang="${language}">${escape(decodeHTMLStrict(content))}</pre>\n\n`;
  }
  return body.replace(SHORTCODE, (whole, _code, name?: string, attributes: string = "", content?: string) =>
    name ? (expand(name.toLowerCase(), attributesOf(attributes), content) ?? whole) : whole,
  );
}
