// hexo-renderer-marked, Hexo's default renderer.
import type { Nodes } from "mdast";
import { applyEdits, editProse, type Edit } from "../tags/edits.js";
import type { Body } from "../../scanning/body.js";
import { scanProse } from "../../scanning/scan.js";

/** Indents a quote on the line below a list item, because marked puts it inside that item. */
export function nestQuotes(body: Body): Body {
  const { text } = body;
  if (!text.includes("\n>")) return body;
  const edits: Edit[] = [];
  let indent = 0;
  scanProse(text, {
    pattern: "(?!)",
    onMatch: () => undefined,
    onLine: ({ textStart, codeEnd }) => {
      const start = textStart ? text.lastIndexOf("\n", textStart - 1) + 1 : 0;
      const line = text.slice(start, start + 20);
      const marker = /^(?:[-*+]|\d{1,9}\.) {1,4}(?=\S)/.exec(line)?.[0];
      if (codeEnd !== undefined || /^([ \t]*(\n|$)|#|<)/.test(line)) indent = 0;
      else if (marker) indent = marker.length;
      else if (indent && line.startsWith(">")) edits.push({ start, end: start, text: " ".repeat(indent) });
    },
  });
  return applyEdits(body, edits);
}

/** marked links `ftp://` too, which GFM does not. */
export function linkFtpAddresses(body: Body): Body {
  const pattern = String.raw`ftps?://(?<![!-'*-~]ftps?://|\]\(ftps?://|\]: ftps?://)[a-z\d][!#-'*-;=?-Z^-z~]*[\w/]`;
  return editProse(body, pattern, (address) => `<${address}>`);
}

/** A heading's text for its id. marked drops line breaks and what looks like a tag, in code too: `List<T>` is `List`. */
export const withoutTags = (text: string): string => text.replace(/<(?!\s)[^>]*>?| \n/g, "");

/** marked links only an address that parses, so the placeholder `https://host:port` stays text. */
export const ifValid = (address: string): string => (!address.includes("://") || URL.canParse(address) ? address : "");

/** marked makes no `<br>` of a newline at the end of a link's text. */
export function unbreakLabel(node: Nodes): void {
  const last = node.type === "link" ? node.children.at(-1) : undefined;
  if (last?.type === "text") last.value = last.value.replace(/\n$/, " ");
}
