import { attributes } from "../tags/markup.js";
import { parseArguments } from "../tags/tag.js";

/**
 * The theme's braces for the inside of kramdown's `{: .class #id key="value"}`. Empty for its instructions, such as
 * `{:toc}`; none for what is not kramdown's, such as Ruby's `{:a => 1}`.
 */
export function kramdownBraces(inside: string, opening = "{"): string | undefined {
  if (/^(toc|no_toc|footnotes|\/\w*|:(nomarkdown|options)\b.*|\w*ref\w*(:.*)?)$/.test(inside.trim())) return "";
  const { words, named } = parseArguments(inside.replace(/^\s*:|:\s*$/g, ""));
  if (!words.every((word) => /^([.#][\p{L}\d_:-]+)+$/u.test(word))) return undefined;
  const names = words.flatMap((word) => word.split(/(?=[.#])/)).join(" ");
  const braces = (names + attributes(named)).trim();
  return braces ? `${opening}${braces}}` : undefined;
}
