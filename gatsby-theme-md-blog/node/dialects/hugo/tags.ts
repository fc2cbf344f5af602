import { textAt } from "../data.js";
import type { OldConfig } from "../dialect.js";
import {
  attributes,
  codeBlock,
  destination,
  figure,
  gist,
  link,
  literal,
  postDestination,
  vimeo,
  wrapper,
  youtube,
} from "../tags/markup.js";
import type { Tag, Translation, Translators } from "../tags/tag.js";

function ref({ words, named }: Tag): Translation {
  const target = named.path ?? words[0];
  return target && (target.startsWith("#") ? destination(target) : postDestination(target));
}

function hugoFigure({ words, named }: Tag): Translation {
  const { src = words[0], alt, title, caption, attr, attrlink, width, height } = named;
  if (!src) return undefined;
  const picture = `<img${attributes({ src, alt: alt ?? caption ?? "", width, height })}>`;
  const anchor = attributes({ href: named.link, target: named.target, rel: named.rel });
  const credit = attr && attrlink ? link(attr, destination(attrlink), false) : attr;
  const text = [title && (caption || credit ? `**${literal(title.trim())}**` : literal(title)), caption, credit];
  return figure(named.link ? `<a${anchor}>${picture}</a>` : picture, text.filter(Boolean).join(" "), {
    class: named.class,
  });
}

function highlight({ words: [language, options = ""], takeBlock }: Tag): Translation {
  const option = (name: string): string | undefined =>
    new RegExp(`\\b${name}\\s*=\\s*([^,]*)`, "i").exec(options)?.[1]?.trim();
  if (option("hl_inline") === "true") return `<code>${literal(takeBlock() ?? "")}</code>`;
  const isNumbered = (option("linenos") ?? "false") !== "false";
  const firstLine = isNumbered ? (option("linenostart") ?? "1") : undefined;
  const code = takeBlock()?.replace(/\{\{([<%])\/\*(.*?)\*\/([>%])\}\}/g, "{{$1$2$3}}");
  return codeBlock(code, { language, marked: option("hl_lines"), firstLine });
}

export const hugo: Translators = {
  ref,
  relref: ref,
  figure: hugoFigure,
  img: hugoFigure,
  highlight,
  youtube: ({ words, named }) => youtube(named.id ?? words[0], named),
  gist: ({ words: [user, id, file] }) => gist(id && `${user}/${id}`, file),
};

const linkTo = (url: string, { inHtml }: Tag): Translation => link(literal(url), destination(url), inHtml);

/** A link, since the embed would be a script from that site. */
function tweet(tag: Tag): Translation {
  const { user = tag.words.at(-2) ?? "i", id = tag.words.at(-1) } = tag.named;
  return id && linkTo(`https://x.com/${user}/status/${id}`, tag);
}

function details({ words, named, takeMarkdown }: Tag): Translation {
  const open = named.open === "true" ? "" : undefined;
  const opening = `<details${attributes({ open, name: named.name, class: named.class })}>`;
  const summary = named.summary ?? named.title ?? words[0] ?? "Details";
  const inner = /[*_`[]/.test(summary) ? `\n\n${summary}\n\n` : summary;
  return wrapper(`${opening}\n<summary>${inner}</summary>`, takeMarkdown(), "</details>");
}

/** Those that are read only with the dialect. */
export function moreShortcodes(config: OldConfig): Translators {
  return {
    img: (tag) => hugoFigure({ ...tag, named: { link: tag.named.href, ...tag.named } }),
    vimeo: ({ words, named }) => vimeo(named.id ?? words[0], named),
    details,
    comment: ({ takeContent }) => (takeContent() === undefined ? undefined : ""),
    param: ({ words: [key = ""], post: { frontmatter } }) =>
      textAt(frontmatter, key) ?? textAt(frontmatter, `params.${key}`) ?? textAt(config, `params.${key}`),
    tweet,
    twitter: tweet,
    x: tweet,
    instagram: (tag) => {
      const { id = tag.words[0] } = tag.named;
      return id && linkTo(`https://www.instagram.com/p/${id}/`, tag);
    },
  };
}
