import { endOf } from "../../scanning/search.js";
import { blockEdits } from "./edits.js";
import { literal } from "./markup.js";
import { matchHere, textBefore, type Place, type Syntax } from "./syntax.js";
import { parseArguments, type Tag, type Translation, type Translators } from "./tag.js";

/** A tag as it is written, in one of the generators' spellings. */
interface Opening {
  name: string;
  source: string;
  length: number;
  /** The source of a RegExp for its closing tag. None if it has closed itself. */
  closing?: string;
  /** The same for the start of another tag that such a closing tag would close. */
  nested?: string;
}

function withoutPrefix(content: string | undefined, prefix: string): string | undefined {
  const [first, ...rest] = content?.split("\n") ?? [];
  const hasPrefix = rest.every((line) => line.startsWith(prefix) || line.trim() === prefix.trim());
  return content && hasPrefix ? [first, ...rest.map((line) => line.slice(prefix.length))].join("\n") : content;
}

/** The first generator that understands a tag translates it. */
export function translate(place: Place, opening: Opening, generators: Translators[]): ReturnType<Syntax> {
  const { text, start, line, search } = place;
  const inside = start + opening.length;
  let end = inside;
  const take = (nested?: string): string | undefined => {
    const { closing: pattern } = opening;
    if (!pattern) return undefined;
    let closing = search(pattern, inside);
    // Each tag of the kind that opens on the way takes one closing tag.
    for (let inner = nested && search(nested, inside); closing && inner && inner.index < closing.index;) {
      closing = search(pattern, endOf(closing));
      inner = nested && search(nested, endOf(inner));
    }
    if (closing) end = endOf(closing);
    return closing && text.slice(inside, closing.index);
  };
  const tag: Tag = {
    ...parseArguments(opening.source),
    post: place.post,
    inHtml: /^<\/?(div|p|t[drh]|table|center|figure|figcaption|li|[uo]l)\b/i.test(
      text.slice(line.textStart, line.textStart + 12),
    ),
    standsAlone: start === line.textStart && /^[ \t]*(\n|$)/.test(text.slice(inside, inside + 20)),
    takeContent: () => take(),
    takeBlock: () => withoutPrefix(take(), line.prefix),
    takeMarkdown: () => {
      const content = withoutPrefix(take(opening.nested), line.prefix);
      return content && place.translateInner(content);
    },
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

/** What an include means lies in its file, which is the site's own. */
const knows = (generators: Translators[], { name }: Opening): boolean =>
  name !== "include" && generators.some((translators) => Object.hasOwn(translators, name));

export function replace({ start }: Place, length: number, text: string): ReturnType<Syntax> {
  return { edits: [{ start, end: start + length, text }], end: start + length };
}

function liquidOpening(place: Place): Opening | undefined {
  const [all, name = "", source = ""] =
    matchHere(place, /^\{%-?\s*([a-z_][\w-]*(?![\w-])|#)((?:(?!\{%)[^])*?)-?%\}/i) ?? [];
  const [closing, nested] = [`\\{%-?\\s*end${name}\\s*-?%\\}`, `\\{%-?\\s*${name}(?![\\w-])`];
  return all ? { name, source, length: all.length, closing, nested } : undefined;
}

/** `{% name arguments %}` of Jekyll and Hexo. */
export const liquidTag =
  (generators: Translators[]): Syntax =>
  (place) => {
    const opening = liquidOpening(place);
    if (!opening) return undefined;
    const translated = translate(place, opening, generators);
    if (!translated && !/^(end|#)/.test(opening.name))
      place.onUnknown(`{% ${opening.name} %}`, knows(generators, opening));
    return translated ?? replace(place, opening.length, "");
  };

/** `{{ "{{" }}`, which is how a Jekyll post writes braces. */
export const quotedBraces: Syntax = (place) => {
  const [all, , text = ""] = matchHere(place, /^\{\{\s*(["'])(\{[{%][^\n]*?)\1\s*\}\}/) ?? [];
  return all ? replace(place, all.length, text) : undefined;
};

/** The name of a closing tag starts with a slash. */
function shortcodeOpening(place: Place): Opening | undefined {
  const pattern = /^\{\{[<%]\s*(\/\s*)?([\w-][\w./-]*(?![\w.-]))((?:(?!\{\{[<%])[^])*?)((?<=[\s"])\/)?[>%] ?\}\}/;
  const [all, slash = "", name = "", source = "", closesItself] = matchHere(place, pattern) ?? [];
  if (!all) return undefined;
  const closing = closesItself ? undefined : `\\{\\{[<%]\\s*/\\s*${name}\\s*[>%]\\}\\}`;
  const nested = `\\{\\{[<%]\\s*${name}(?![\\w./-])(?![^{}]*/[>%]\\}\\})`;
  return { name: slash.trim() + name, source, length: all.length, closing, nested };
}

/** `{{< name arguments >}}` and `{{% name arguments %}}` of Hugo. */
export const shortcode =
  (generators: Translators[]): Syntax =>
  (place) => {
    const escaped = matchHere(place, /^\{\{([<%])\/\*(.*?)\*\/([>%])\}\}/);
    if (escaped) return replace(place, escaped[0].length, literal(`{{${escaped.slice(1).join("")}}}`));
    const opening = shortcodeOpening(place);
    if (!opening) return undefined;
    const translated = translate(place, opening, generators);
    if (!translated && !opening.name.startsWith("/"))
      place.onUnknown(`{{< ${opening.name} >}}`, knows(generators, opening));
    return translated ?? replace(place, opening.length, "");
  };

const CALL_END = "\\{%-?\\s*end\\s*-?%\\}";

function callOpening(place: Place): Opening | undefined {
  const [all, sign, name = "", list = ""] =
    matchHere(place, /^\{([{%])-?\s*([a-z_]\w*)\s*\(((?:(?!\{[{%])[^])*?)\)\s*-?[}%]\}/i) ?? [];
  if (!all) return undefined;
  // Commas part the arguments, but not within a string. A list becomes one string.
  const source = list.replace(/"[^"]*"|'[^']*'|`[^`]*`|\[[^\]]*\]|,/g, (part) =>
    part === "," ? " " : part.startsWith("[") ? `\`${part}\`` : part,
  );
  return { name, source, length: all.length, closing: sign === "%" ? CALL_END : undefined };
}

/** `{{ name(a="b") }}` and `{% name() %}…{% end %}` of Zola. */
export const callTag =
  (generators: Translators[]): Syntax =>
  (place) => {
    const end = matchHere(place, new RegExp(`^${CALL_END}`));
    if (end) return replace(place, end[0].length, "");
    const opening = callOpening(place);
    if (!opening) return undefined;
    const translated = translate(place, opening, generators);
    if (!translated)
      place.onUnknown(
        opening.closing ? `{% ${opening.name}() %}` : `{{ ${opening.name}() }}`,
        knows(generators, opening),
      );
    return translated ?? replace(place, opening.length, "");
  };

/** The tag at a place, in any of those spellings. */
export function readOpening(place: Place): Opening | undefined {
  return callOpening(place) ?? liquidOpening(place) ?? shortcodeOpening(place);
}

/** `[caption arguments]` of WordPress, whose brackets a converter may have escaped. */
export const bracketTag =
  (generators: Translators[]): Syntax =>
  (place) => {
    const [all, source = ""] = matchHere(place, /^\\?\[caption((?:\s(?:"[^"]*"|[^\]"])*?)?)\\?\](?!\()/) ?? [];
    const closing = "\\\\?\\[/caption\\\\?\\]";
    return all ? translate(place, { name: "caption", source, length: all.length, closing }, generators) : undefined;
  };
