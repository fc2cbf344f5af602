// The examples of the CommonMark and GFM specifications, through the whole chain on the default options.
// They have a licence of their own, so they are read from a folder beside the repository.
import fs from "node:fs";
import { unescape } from "node:querystring";
import type { Element, Nodes } from "hast";
import { fromHtml } from "hast-util-from-html";
import { toString } from "hast-util-to-string";
import { expect, it } from "vitest";
import { markdownSite } from "../../support/markdown.js";
import { renderFile } from "./render-file.js";

const SPECS = new URL("../../../../shared/specs/", import.meta.url);

/** docs/reference/text.md gives the reason for each. */
const DIFFERENT = { commonmark: [602, 606, 608, 611, 612], gfm: [628] };

const hasClass = ({ properties }: Element, pattern: RegExp) => pattern.test(String(properties.className));
const isImage = (node: Nodes): boolean =>
  node.type === "element" && (node.tagName === "img" || (node.children.length === 1 && node.children.every(isImage)));
const MEANINGFUL = ["href", "src", "alt", "start", "align", "checked"];
/** The theme keeps a local URL as it was typed, and a browser reads its backslashes as slashes. */
const plainly = (value: unknown) => unescape(String(value)).replaceAll("\\", "/");
const BLOCK = "p|li|ul|ol|blockquote|pre|h[1-6r]|div|table|thead|tbody|tr|td|th|br|style|textarea";

/** Elements and text, without what the theme adds for readers: anchors, icons, boxes, colours and captions. */
function outline(node: Nodes): string {
  if (node.type === "text") return node.value.replaceAll("<", "&lt;").replace(/\s+/g, " ");
  if (!("children" in node)) return "";
  const inner = node.children.map(outline).join("");
  if (node.type === "root") return inner.replace(new RegExp(` *(</?(?:${BLOCK})\\b[^>]*>) *`, "g"), "$1").trim();
  const { tagName, properties } = node;
  if (["figcaption", "md-blog-copy"].includes(tagName) || hasClass(node, /md-blog-(anchor|link-icon)/)) return "";
  if (tagName === "label" || hasClass(node, /md-blog-(table|code|image)\b/)) return inner;
  if (tagName === "p" && node.children.filter((child) => toString(child).trim() || isImage(child)).every(isImage))
    return inner;
  if (tagName === "pre") return `<pre>${JSON.stringify(toString(node).replace(/\n+$/, ""))}</pre>`;
  const attributes = MEANINGFUL.flatMap((name) => (name in properties ? ` ${name}=${plainly(properties[name])}` : []));
  return `<${tagName}${attributes.join("")}>${inner}</${tagName}>`;
}

const read = (html: string) => outline(fromHtml(html.trim(), { fragment: true }));

it.for(["commonmark", "gfm"] as const)("follows the examples of %s", { timeout: 60_000 }, async (name, { skip }) => {
  skip(!fs.existsSync(SPECS), "../shared/specs is absent");
  const examples: { number: number; markdown: string; html: string }[] = JSON.parse(
    fs.readFileSync(new URL(`${name}.json`, SPECS), "utf8"),
  );
  const site = await markdownSite();
  const different: number[] = [];
  for (const { number, markdown, html } of examples) {
    const [ours, theirs] = [read((await renderFile(site, markdown)).html), read(html)];
    if (ours !== theirs) different.push(number);
    if (!DIFFERENT[name].includes(number)) expect.soft(ours, `${number}: ${JSON.stringify(markdown)}`).toBe(theirs);
  }
  expect(different).toEqual(DIFFERENT[name]);
});
