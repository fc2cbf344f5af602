import { hexo } from "../hexo/tags.js";
import { hugo } from "../hugo/tags.js";
import { jekyll } from "../jekyll/tags.js";
import { endOf } from "../text/search.js";
import { wordpress } from "../wordpress/tags.js";
import { blockEdits } from "./edits.js";
import { literal } from "./markup.js";
import { matchHere, textBefore, type Place, type Syntax } from "./syntax.js";
import { parseArguments, type Tag, type Translation, type Translators } from "./tag.js";

interface Opening {
  name: string;
  source: string;
  length: number;
  /** The source of a RegExp for its closing tag. */
  closing: string;
}

function withoutPrefix(content: string | undefined, prefix: string): string | undefined {
  const [first, ...rest] = content?.split("\n") ?? [];
  const hasPrefix = rest.every((line) => line.startsWith(prefix) || line.trim() === prefix.trim());
  return content && hasPrefix ? [first, ...rest.map((line) => line.slice(prefix.length))].join("\n") : content;
}

/** The first generator that understands a tag translates it. */
function translate(place: Place, opening: Opening, generators: Translators[]): ReturnType<Syntax> {
  const { text, start, line, search } = place;
  let end = start + opening.length;
  const tag: Tag = {
    ...parseArguments(opening.source),
    inHtml: /^<\/?(div|p|t[drh]|table|center|figure|figcaption|li|[uo]l)\b/i.test(
      text.slice(line.textStart, line.textStart + 12),
    ),
    takeContent: () => {
      const closing = search(opening.closing, start + opening.length);
      if (closing) end = endOf(closing);
      return closing && text.slice(start + opening.length, closing.index);
    },
    takeBlock: () => withoutPrefix(tag.takeContent(), line.prefix),
  };
  const translation = generators
    .filter((translators) => Object.hasOwn(translators, opening.name))
    .reduce<Translation>((found, translators) => found ?? translators[opening.name]?.(tag), undefined);
  if (translation === undefined) return undefined;
  if (typeof translation === "object")
    return { edits: blockEdits(text, { start, end, text: translation.block }, line), end };
  // A link to a post is whole: it needs no slash before it.
  const from = translation.startsWith("@/") && textBefore(place).endsWith("/") ? start - 1 : start;
  return { edits: [{ start: from, end, text: translation }], end };
}

function replace({ start }: Place, length: number, text: string): ReturnType<Syntax> {
  return { edits: [{ start, end: start + length, text }], end: start + length };
}

/** `{% name arguments %}` of Jekyll, Hexo and Zola. */
export const liquidTag: Syntax = (place) => {
  const [all, name = "", source = ""] =
    matchHere(place, /^\{%-?\s*([a-z_][\w-]*(?![\w-])|#)((?:(?!\{%)[^])*?)-?%\}/i) ?? [];
  if (!all) return undefined;
  const closing = `\\{%-?\\s*end${name}\\s*-?%\\}`;
  const translated = translate(place, { name, source, length: all.length, closing }, [jekyll, hexo]);
  if (!translated && !/^(end|#)/.test(name)) place.onUnknown(`{% ${name} %}`);
  return translated ?? replace(place, all.length, "");
};

/** `{{ "{{" }}`, which is how a Jekyll post writes braces. */
export const quotedBraces: Syntax = (place) => {
  const [all, , text = ""] = matchHere(place, /^\{\{\s*(["'])(\{[{%][^\n]*?)\1\s*\}\}/) ?? [];
  return all ? replace(place, all.length, text) : undefined;
};

/** `{{< name arguments >}}` and `{{% name arguments %}}` of Hugo. */
export const shortcode: Syntax = (place) => {
  const escaped = matchHere(place, /^\{\{([<%])\/\*(.*?)\*\/([>%])\}\}/);
  if (escaped) return replace(place, escaped[0].length, literal(`{{${escaped.slice(1).join("")}}}`));
  const pattern = /^\{\{[<%]\s*(\/\s*)?([\w-][\w./-]*(?![\w.-]))((?:(?!\{\{[<%])[^])*?)(?: \/)?[>%] ?\}\}/;
  const [all, isClosing, name = "", source = ""] = matchHere(place, pattern) ?? [];
  if (!all) return undefined;
  if (isClosing) return replace(place, all.length, "");
  const closing = `\\{\\{[<%]\\s*/\\s*${name}\\s*[>%]\\}\\}`;
  const translated = translate(place, { name, source, length: all.length, closing }, [hugo]);
  if (!translated) place.onUnknown(`{{< ${name} >}}`);
  return translated ?? replace(place, all.length, "");
};

/** `[caption arguments]` of WordPress, whose brackets a converter may have escaped. */
export const bracketTag: Syntax = (place) => {
  const [all, source = ""] = matchHere(place, /^\\?\[caption((?:\s(?:"[^"]*"|[^\]"])*?)?)\\?\](?!\()/) ?? [];
  return all
    ? translate(place, { name: "caption", source, length: all.length, closing: "\\\\?\\[/caption\\\\?\\]" }, [
        wordpress,
      ])
    : undefined;
};
