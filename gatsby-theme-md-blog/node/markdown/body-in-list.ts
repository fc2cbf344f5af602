// A finished body, made fit to stand among others on the page of a `full` list.
import type { Element, Root } from "hast";
import { fromHtml } from "hast-util-from-html";
import { toHtml } from "hast-util-to-html";
import { toString } from "hast-util-to-string";
import { decodePath } from "../urls/paths.js";
import { dropComments } from "./comments.js";
import { attribute, eachElement, findElements, hasClass, namesOf } from "./tree/elements.js";

export interface Placement {
  /** The URL of the post's own page, from the host's root. */
  href: string;
  /** Goes before each id. */
  prefix: string;
  /** Whether the post may be on the first screen. */
  isFirst: boolean;
}

/** The attributes that hold ids, with spaces between them. */
const ID_LISTS = [
  ...["id", "htmlFor", "headers", "form", "list", "itemRef", "popoverTarget", "commandFor", "commandfor"],
  ...["ariaActiveDescendant", "ariaControls", "ariaDescribedBy", "ariaDetails", "ariaErrorMessage"],
  ...["ariaFlowTo", "ariaLabelledBy", "ariaOwns"],
];
const CSS_URL = /(url\(\s*["']?#)([^\s"')]+)/g;
/** Unlike a colour, an id in a selector has a `{` after it. */
const ID_SELECTOR = /#((?:[\p{L}\p{N}_-]|\\.)+)(?=[^{};]*\{)/gu;
/** As in an SVG animation's `begin="fade.end"`. */
const TIMING = /[^\s;.]+(?=\.[a-z])/g;
const RELATIVE_URL = /^(?![a-z][a-z\d+.-]*:|[/#]|$)/i;

/** A post's script is not rewritten, so an id that it quotes must stay. */
function idsToPrefix(tree: Root): { all: Set<string>; prefixed: Set<string> } {
  const elements = findElements(tree, () => true).map(({ element }) => element);
  const code = elements.flatMap((one) => (one.tagName === "script" ? toString(one) : [])).join("\n");
  const quoted = new Set(code.match(/(?<=["'`#])[^\s"'`#]+(?=["'`])/g));
  const all = new Set(elements.flatMap(namesOf));
  return { all, prefixed: new Set([...all].filter((id) => !quoted.has(id))) };
}

/** Whether its `name` joins it to others anywhere on the page. A form keeps its radio buttons apart, and sends the name. */
function hasSharedName({ tagName, properties }: Element, isInForm: boolean): boolean {
  return tagName === "details" || tagName === "map" || (properties.type === "radio" && !isInForm && !properties.form);
}

function prefixIds(tree: Root, { href, prefix }: Placement): void {
  const ids = idsToPrefix(tree);
  const rename = (id: string, meant = id): string => (ids.prefixed.has(meant) ? prefix + id : id);
  const renameUrls = (css: string): string =>
    css.replace(CSS_URL, (_, start: string, id: string) => start + rename(id));

  function follow(hash: string, element: Element): string {
    const id = ids.all.has(hash) ? hash : decodePath(hash);
    // A heading's link is for sharing, and the post will move to another page of the list.
    const isOnOwnPage = hasClass(element, "md-blog-anchor") || !(ids.all.has(id) || /^(top)?$/i.test(id));
    return isOnOwnPage && element.tagName === "a" ? `${href}#${hash}` : `#${rename(hash, id)}`;
  }

  eachElement(tree, (element, ancestors) => {
    const { tagName, properties } = element;
    for (const [name, value] of Object.entries(properties)) {
      if (ID_LISTS.includes(name) || (name === "name" && tagName === "a")) {
        const words = Array.isArray(value) ? value : [value];
        properties[name] = words.map((id) => rename(String(id))).join(" ");
      } else if (typeof value !== "string" || name.startsWith("data")) continue;
      else if (/^(xLinkH|h)ref$/.test(name) && value.startsWith("#"))
        properties[name] = follow(value.slice(1), element);
      else if (name === "useMap") properties[name] = value.replace("#", `#${prefix}`);
      else if (name === "begin" || name === "end") properties[name] = value.replace(TIMING, (id) => rename(id));
      else properties[name] = renameUrls(value);
    }
    const isInForm = tagName === "input" && ancestors.some((one) => one.type === "element" && one.tagName === "form");
    if (properties.name && hasSharedName(element, isInForm)) properties.name = prefix + String(properties.name);
    if (tagName !== "style") return;
    const css = toString(element).replace(ID_SELECTOR, (_, id: string) => `#${rename(id, id.replaceAll("\\", ""))}`);
    element.children = [{ type: "text", value: renameUrls(css) }];
  });
}

export function bodyInList(html: string, placement: Placement): string {
  const { href, isFirst } = placement;
  const tree = fromHtml(html, { fragment: true });
  dropComments(tree);
  prefixIds(tree, placement);
  eachElement(tree, (element) => {
    const { tagName, properties } = element;
    // In a list the post's title is an `h2`.
    if (/^h[1-6]$/.test(tagName)) element.tagName = `h${Math.min(6, Math.max(2, Number(tagName[1])) + 1)}`;
    if (tagName === "img" && !isFirst) {
      properties.loading = "lazy";
      delete properties.fetchPriority;
    }
    for (const name of ["href", "src", "poster"]) {
      const url = attribute(element, name) ?? "";
      if (RELATIVE_URL.test(url)) properties[name] = (url.startsWith("?") ? href : href.replace(/[^/]*$/, "")) + url;
    }
  });
  return toHtml(tree);
}
