import { textAt, type Data } from "../data.js";
import type { OldConfig, Rewriting } from "../dialect.js";
import { editText } from "../tags/edits.js";
import type { Body } from "../../scanning/body.js";

// Liquid runs before Markdown is read, and so inside code too.

/** Stands in for a `{` that must not start a tag. A body cannot hold this character: it is stripped on reading. */
const BRACE = "\x01";
const RAW = String.raw`\{%-?\s*raw\s*-?%\}([^]*?)(?:\{%-?\s*endraw\s*-?%\}|$)`;
const ASSIGN = String.raw`\{%-?\s*assign\s+(\w+)\s*=\s*("[^"\n]*"|'[^'\n]*')\s*-?%\}`;
const OUTPUT = String.raw`\{\{-?\s*([\w.-]*\w|"[^"\n]*"|'[^'\n]*')\s*(\|[^{}\n]*?)?-?\}\}`;
const URL_FILTERS = /^(\|\s*(relative_url|absolute_url|prepend:\s*site\.(base)?url)\s*)+$/;

const protect = (text: string): string => text.replace(/\{(?=[{%])/g, BRACE);

/** Fills in the variables whose values are known, and hides what `{% raw %}` holds from the translation of tags. */
export function runLiquid(body: Body, { frontMatter, variables }: Rewriting, config: OldConfig): Body {
  const assigned = new Map<string, string>();
  // The site's address is left to `siteUrl`, which knows a link from text.
  const scope: Data = { page: frontMatter, site: { ...config, url: null, baseurl: null } };
  const valueOf = (name: string): string | undefined => {
    if (/^["']/.test(name)) return name.slice(1, -1);
    return assigned.get(name) ?? (Object.hasOwn(variables, name) ? variables[name] : textAt(scope, name));
  };
  return editText(body, new RegExp([RAW, ASSIGN, OUTPUT].join("|"), "g"), ([, raw, target, quoted, name, filters]) => {
    if (raw !== undefined) return protect(raw);
    if (target && quoted) {
      assigned.set(target, quoted.slice(1, -1));
      return "";
    }
    const value = valueOf(name ?? "");
    if (value === undefined) return undefined;
    if (!filters) return protect(value);
    return URL_FILTERS.test(filters) ? `{{ "${value}" ${filters}}}` : undefined;
  });
}

export function restoreBraces({ text, lines }: Body): Body {
  return { text: text.replaceAll(BRACE, "{"), lines };
}
