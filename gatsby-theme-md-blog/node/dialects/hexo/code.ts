import type { Nodes } from "mdast";
import type { Body } from "../../scanning/body.js";
import { scanProse } from "../../scanning/scan.js";
import { applyEdits, type Edit } from "../tags/edits.js";

/** Hexo takes off the indent that all lines of a fenced block share. */
export function unindentFences(body: Body): Body {
  const { text } = body;
  const edits: Edit[] = [];
  scanProse(text, {
    pattern: "(?!)",
    onMatch: () => undefined,
    onLine: ({ prefix, textStart, codeEnd }) => {
      if (codeEnd === undefined || !/^(```|~~~)/.test(text.slice(textStart, textStart + 3))) return;
      const start = text.indexOf("\n", textStart);
      const quote = prefix.trimEnd();
      const code = text.slice(start, codeEnd).replace(/\n[ \t>]*(```+|~~~+)\s*$/, "");
      const lines = [...code.matchAll(new RegExp(`(?<=\\n${quote})[ \\t]*(?=\\S)`, "g"))];
      const shared = lines.reduce((least, [indent]) => Math.min(least, indent.length), Infinity);
      // As far in as the fence, which the parser takes off.
      const kept = " ".repeat(Math.max(textStart - text.lastIndexOf("\n", textStart) - 1 - quote.length, 0));
      for (const { index } of lines) edits.push({ start: start + index, end: start + index + shared, text: kept });
    },
  });
  return applyEdits(body, edits);
}

/** Hexo runs tags in a span of code, though not in a block. */
export function unwrapRawInCode(node: Nodes): void {
  if (node.type === "inlineCode") node.value = node.value.replace(/\{%\s*raw\s*%\}([^]*?)\{%\s*endraw\s*%\}/g, "$1");
}
