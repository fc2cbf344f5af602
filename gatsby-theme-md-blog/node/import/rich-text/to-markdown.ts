import type { Element, Root } from "hast";
import { fromHtml } from "hast-util-from-html";
import { defaultHandlers, toMdast, type Handle, type State } from "hast-util-to-mdast";
import { gfmToMarkdown } from "mdast-util-gfm";
import { toMarkdown, type ConstructName, type Options } from "mdast-util-to-markdown";
import { visit } from "unist-util-visit";
import type { MapLink } from "../links.js";
import { codeToMarkdown } from "./code.js";
import { gatherImageDetails, imageToMarkdown } from "./images.js";
import { inlineHtml, keptHtml } from "./kept-html.js";
import { addParagraphs } from "./paragraphs.js";
import { rewriteLinks } from "./rewrite-links.js";
import { dropComments, tidy } from "./tidy.js";
import { simplifyWordPressBlocks } from "./wordpress-blocks.js";

const URLS: ConstructName[] = ["autolink", "destinationLiteral", "destinationRaw"];

const STYLE: Options = {
  bullet: "-",
  extensions: [gfmToMarkdown()],
  // The theme would read these as maths, emoji, containers, attributes and as another generator's template tags.
  unsafe: [
    { character: "$", inConstruct: "phrasing", notInConstruct: URLS },
    {
      character: ":",
      before: "(?:^|[^\\w:])",
      after: "(?=[\\w+-]+:|::)",
      inConstruct: "phrasing",
      notInConstruct: URLS,
    },
    { character: "%", before: "\\{", inConstruct: "phrasing", notInConstruct: URLS },
    { character: "{", after: "(?!%)", inConstruct: "phrasing", notInConstruct: URLS },
  ],
};

function heading(state: State, element: Element): ReturnType<Handle> {
  const result = defaultHandlers.h1(state, element);
  const id = String(element.properties.id ?? "");
  // Links from elsewhere lead to this id.
  if (/^[\w-]+$/.test(id) && result.children.length) result.children.push(inlineHtml(` {#${id}}`));
  return result.children.length ? result : undefined;
}

const convert: Handle = (state, element, parent) => {
  const { tagName, properties } = element;
  const kept = keptHtml(state, element);
  if (kept) return kept;
  if (tagName === "img") return imageToMarkdown(element);
  if (tagName === "pre") return codeToMarkdown(element);
  if (tagName === "p") return state.toFlow(state.all(element));
  if (tagName === "br" && state.inTable) return inlineHtml("<br>");
  if (tagName === "hr" && properties.dataMore) return { type: "html", value: "<!-- more -->" };
  if (/^h[1-6]$/.test(tagName)) return heading(state, element);
  return (defaultHandlers as Record<string, Handle>)[tagName]?.(state, element, parent);
};

/** The block editor writes its own `<p>`s, and so does every other CMS's, unless the field is plain text. */
function lacksParagraphs(html: string, source: "wordpress" | "json"): boolean {
  return source === "wordpress" ? !html.includes("<!-- wp:") : !/<(p|div|br)\b/i.test(html);
}

/** Rich text as GFM. What has no Markdown form stays HTML. */
export function richTextToMarkdown(html: string, source: "wordpress" | "json", mapLink: MapLink): string {
  const tree: Root = fromHtml(html, { fragment: true });
  dropComments(tree);
  if (source === "wordpress") simplifyWordPressBlocks(tree);
  if (lacksParagraphs(html, source)) addParagraphs(tree);
  tidy(tree);
  gatherImageDetails(tree);
  rewriteLinks(tree, mapLink);
  const handlers: Record<string, Handle> = {};
  visit(tree, "element", ({ tagName }) => void (handlers[tagName] = convert));
  return toMarkdown(toMdast(tree, { handlers }), STYLE);
}
