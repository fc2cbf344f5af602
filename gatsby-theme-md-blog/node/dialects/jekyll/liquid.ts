import { textAt, type Data } from "../data.js";
import type { OldConfig, Rewriting } from "../dialect.js";
import { oldSiteDiffers } from "../quirks.js";
import { editText } from "../tags/edits.js";
import { lineFinder, type Body } from "../text/body.js";
import { scanProse } from "../text/scan.js";

// Liquid runs before Markdown is read, and so inside code too.

/** Stands for the `{` of what must stay as typed. No text has control characters. */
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

const LIQUID_IN_CODE = { did: "ran this as Liquid, in code too", here: "it is shown as typed" };

/** Liquid printed nothing for a name that it did not know, as in a sample of another template language. */
export function reportLiquidInCode(body: Body, report: Rewriting["report"]): void {
  const outputs = [...body.text.matchAll(/\{\{[^{}\n]{1,200}\}\}/g)];
  if (!outputs.length) return;
  const inProse = new Set<number>();
  scanProse(body.text, { pattern: "\\{\\{", onMatch: ({ index }) => void inProse.add(index) });
  const first = outputs.find(({ index }) => !inProse.has(index));
  if (first) report(oldSiteDiffers(LIQUID_IN_CODE, lineFinder(body)(first.index), first[0]));
}

export function restoreBraces({ text, lines }: Body): Body {
  return { text: text.replaceAll(BRACE, "{"), lines };
}
