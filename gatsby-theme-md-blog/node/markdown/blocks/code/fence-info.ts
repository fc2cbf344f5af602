import type { Nodes } from "mdast";
import type {} from "mdast-util-to-hast";
import { walk } from "../../tree/walk.js";
import type { MarkdownStep } from "../../types.js";

/** What the line that opens a code block asks for. */
export interface FenceInfo {
  language?: string;
  title?: string;
  /** Line numbers and ranges, counted from the block's first line: `2,5-7`. */
  marked?: string;
  /** The number of the first line, if lines are numbered. */
  firstLine?: number;
  /** Lines start with `+` or `-`, and the rest is in `language`. */
  diff?: boolean;
}

/** The property of `<code>` that carries a `FenceInfo` to the HTML tree. */
export const FENCE_INFO = "dataMdBlogFence";

const LANGUAGE = /^(?:\{\.?(?=[a-z][\w+#-]*[\s,}]))?([^\s{:,="'}]+)(?![^\s{:,}])/i;
const TITLE = /(?:^|[\s:{,])(?:title|filename|file)=(?:"([^"]*)"|'([^']*)'|([^\s{},]+))/;
const MARKED = /(?<!showLineNumbers)\{([\d\s,-]+)\}|\bhl_lines=(?:\[([^\]]*)\]|"([^"]*)"|([\d-]+))/;
const NUMBERED = /\b(?:showLineNumbers|lineNumbers|numberLines|linenos)\b(?:(?:[={]|:\s*)"?(\w+))?/;

const firstGroup = (match: RegExpExecArray | null): string | undefined => match?.slice(1).find(Boolean);

export const withoutTitle = (line: string): string => line.replace(TITLE, "");

/** Reads the spellings of Docusaurus, gatsby-remark-prismjs, gatsby-remark-code-titles and Hugo. */
export function parseFenceInfo(line: string): FenceInfo {
  const [opening = "", name] = LANGUAGE.exec(line) ?? [];
  const rest = line.slice(opening.length);
  const title = firstGroup(TITLE.exec(rest)) ?? /^:([^\s{=]+)(?![^\s{])/.exec(rest)?.[1];
  // A title may hold anything.
  const flags = title ? rest.replace(title, "") : rest;
  const [isNumbered, value = "true"] = NUMBERED.exec(flags) ?? [];
  const start = /^\d+$/.test(value) ? value : (/\blinenostart="?(\d+)/.exec(flags)?.[1] ?? "1");
  const language = name?.replace(/^diff-(?=.)/i, "");
  return {
    language,
    title,
    marked: firstGroup(MARKED.exec(flags)),
    firstLine: isNumbered && value !== "false" ? Number(start) : undefined,
    diff: language !== name || /\sdiff(\s|$)/.test(flags) || undefined,
  };
}

/** Carries what follows a code fence to the HTML tree. `lang` and `meta` stay as typed, for the user's plugins. */
export const keepFenceInfo: MarkdownStep = (tree) => {
  walk<Nodes>(tree, (code) => {
    if (code.type !== "code" || !code.lang) return;
    const info = parseFenceInfo([code.lang, code.meta].filter(Boolean).join(" "));
    const properties = ((code.data ??= {}).hProperties ??= {});
    const classes = [info.language && `language-${info.language}`, properties.className].flat().filter(Boolean);
    properties.className = [...new Set(classes.map(String))];
    properties[FENCE_INFO] = JSON.stringify(info);
  });
};
