// hexo-renderer-marked, Hexo's default renderer.
import type { Nodes } from "mdast";
import { applyEdits, editProse, type Edit } from "../tags/edits.js";
import { lineFinder, type Body } from "../text/body.js";
import type { Rewriting } from "../dialect.js";
import { oldSiteDiffers, type Quirk } from "../quirks.js";
import { scanProse } from "../text/scan.js";

/** Calls `visit` with each line at the margin that starts with `opening`, right below the text of a list item. */
function belowItems({ text }: Body, opening: string, visit: (start: number, indent: number) => void): void {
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
      else if (indent && line.startsWith(opening)) visit(start, indent);
    },
  });
}

/** A quote on the line below a list item is inside that item. */
export function nestQuotes(body: Body): Body {
  if (!body.text.includes("\n>")) return body;
  const edits: Edit[] = [];
  belowItems(body, ">", (start, indent) => edits.push({ start, end: start, text: " ".repeat(indent) }));
  return applyEdits(body, edits);
}

/** Hexo puts a comment in a tag's place while Markdown is read, and a comment ends a list. */
export function reportTagsBelowItems(body: Body, report: Rewriting["report"]): void {
  if (!body.text.includes("\n{%")) return;
  const starts: number[] = [];
  belowItems(body, "{%", (start) => starts.push(start));
  const [first] = starts.filter((start) =>
    /^\{%\s*(post_link|asset_link|link)\s/.test(body.text.slice(start, start + 20)),
  );
  if (first === undefined) return;
  const line = lineFinder(body)(first);
  report(oldSiteDiffers({ did: "ended the list at the tag that starts this line", here: "the item goes on" }, line));
}

/** marked links `ftp://` too, which GFM does not. */
export function linkFtpAddresses(body: Body): Body {
  const pattern = String.raw`ftps?://(?<![!-'*-~]ftps?://|\]\(ftps?://|\]: ftps?://)[a-z\d][!#-'*-;=?-Z^-z~]*[\w/]`;
  return editProse(body, pattern, (address) => `<${address}>`);
}

/** It makes an id of a heading less what looks like a tag, in code too: `List<T>` is `List`. A break leaves no gap. */
export const withoutTags = (text: string): string => text.replace(/<(?!\s)[^>]*>?| \n/g, "");

export const tagWithUnderscore: Quirk = {
  types: ["text"],
  find: ({ written }) => /(?<!\\)<[a-z][a-z\d-]*_[\w-]*>/i.exec(written),
  did: "took this for an HTML tag, and did not show it",
  here: "it is text",
};

/** `https://host:port` is a pattern, not an address. */
export const ifValid = (address: string): string => (!address.includes("://") || URL.canParse(address) ? address : "");

/** A newline that ends a link's words is no break. */
export function unbreakLabel(node: Nodes): void {
  const last = node.type === "link" ? node.children.at(-1) : undefined;
  if (last?.type === "text") last.value = last.value.replace(/\n$/, " ");
}
