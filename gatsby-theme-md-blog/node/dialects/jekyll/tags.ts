import { isMarkdownFile } from "../../fs/file-kinds.js";
import { codeBlock, destination, gist, postDestination } from "../tags/markup.js";
import type { Translators } from "../tags/tag.js";

export const RAW_MARKS = /\{%-?\s*(end)?raw\s*-?%\}/g;

export const jekyll: Translators = {
  raw: ({ takeContent }) => takeContent() ?? "",
  comment: ({ takeContent }) => (takeContent() === undefined ? undefined : ""),
  highlight: ({ words: [language, ...flags], named, takeBlock }) =>
    codeBlock(takeBlock()?.replace(RAW_MARKS, ""), {
      language,
      marked: named.mark_lines ?? named.hl_lines,
      firstLine: flags.includes("linenos") || named.linenos ? "1" : undefined,
    }),
  post_url: ({ words }) => (words.length ? postDestination(words.join(" ")) : undefined),
  link: ({ words }) => {
    const file = words.join(" ");
    if (!file || /:\/\/|\{\{/.test(file)) return undefined;
    return isMarkdownFile(file) ? postDestination(file) : destination(`/${file.replace(/^\//, "")}`);
  },
  gist: ({ words: [id, file] }) => gist(id, file),
};

const SITE = /^site\.(url|baseurl|github\.url)$/;
const URL_FILTER = /^(relative_url|absolute_url|prepend:\s*site\.(url|baseurl|github\.url))$/;

/** The path from the site's root that a `{{ }}` stands for, if it is one of Jekyll's ways to write a URL. */
export function jekyllPath(expression: string): { path: string; isAbsolute: boolean } | undefined {
  const [value = "", ...filters] = expression.split("|").map((part) => part.trim());
  const quoted = /^(["'])(.*)\1$/.exec(value)?.[2];
  const isUrl = SITE.test(value) || (quoted !== undefined && filters.length > 0);
  if (!isUrl || !filters.every((filter) => URL_FILTER.test(filter))) return undefined;
  if (quoted === undefined) return { path: "", isAbsolute: value !== "site.baseurl" };
  if (/^([a-z]+:|\/\/)/i.test(quoted)) return { path: destination(quoted), isAbsolute: false };
  return {
    path: destination(`/${quoted.replace(/^\//, "")}`),
    isAbsolute: /absolute_url|site\.url/.test(filters.join()),
  };
}
