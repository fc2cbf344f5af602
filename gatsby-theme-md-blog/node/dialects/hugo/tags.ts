import {
  attributes,
  codeBlock,
  destination,
  figure,
  gist,
  link,
  literal,
  postDestination,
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
