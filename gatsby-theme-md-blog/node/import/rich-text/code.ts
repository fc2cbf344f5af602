import type { Element, Nodes } from "hast";
import { select } from "hast-util-select";
import type { Code } from "mdast";
import { classesOf } from "./tree.js";

/** The spellings of Prism, highlight.js, SyntaxHighlighter and Crayon. */
function languageOf(element: Element): string | undefined {
  const [, named] = /(?:^|\s)(?:lang(?:uage)?[-:]|brush:\s*)([\w#+-]+)/.exec(classesOf(element).join(" ")) ?? [];
  const { lang, dataLang, dataLanguage, dataEnlighterLanguage } = element.properties;
  return named ?? /^[\w#+-]+/.exec(String(lang ?? dataLang ?? dataLanguage ?? dataEnlighterLanguage ?? ""))?.[0];
}

function linesOf(node: Nodes): string {
  if (node.type === "text") return node.value;
  if (node.type !== "element") return "";
  const text = node.children.map(linesOf).join("");
  return /^(br|div|p)$/.test(node.tagName) && !text.endsWith("\n") ? `${text}\n` : text;
}

export function codeToMarkdown(pre: Element): Code {
  const lang = languageOf(select("code", pre) ?? pre) ?? languageOf(pre);
  // Editors indent with no-break spaces, which would break code that a reader copies.
  return { type: "code", lang, value: linesOf(pre).replaceAll("\u00a0", " ").replace(/^\n+/, "").trimEnd() };
}
