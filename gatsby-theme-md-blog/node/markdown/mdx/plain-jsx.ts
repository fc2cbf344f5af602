import unitless from "@emotion/unitless";
import type { Element, ElementContent, Properties } from "hast";
import { h, s } from "hastscript";
import { htmlTagNames } from "html-tag-names";
import { componentName, constantValue, expressionOf, type Constants } from "./javascript.js";

export type JsxElement = Extract<ElementContent, { type: `mdxJsx${string}` }>;
type Attribute = JsxElement["attributes"][number];

const HTML_TAGS = new Set(htmlTagNames);
/** Their content is text to a browser, whatever it looks like. */
export const TEXT_TAGS = new Set(["script", "style", "textarea", "title"]);
const HTML_NAMES: Record<string, string> = { defaultValue: "value", defaultChecked: "checked" };

function cssOf(style: object): string {
  const declarations = Object.entries(style).flatMap(([name, value]: [string, unknown]) => {
    if (typeof value !== "number" && (typeof value !== "string" || !value)) return [];
    if (name.startsWith("--")) return `${name}:${value}`;
    const unit = typeof value === "number" && value !== 0 && !(name in unitless) ? "px" : "";
    return `${name.replace(/[A-Z]|^ms(?=[A-Z])/g, (part) => `-${part.toLowerCase()}`)}:${value}${unit}`;
  });
  return declarations.join(";");
}

/** An attribute as HTML has it. Nothing if it takes React. */
function inHtml(attribute: Attribute, constants: Constants): Properties | undefined {
  if (attribute.type !== "mdxJsxAttribute" || attribute.name === "css") return undefined;
  const { name, value: written } = attribute;
  const value =
    written && typeof written === "object" ? constantValue(expressionOf(written), constants) : (written ?? true);
  if (name === "key" || value === null) return {};
  if (name === "style" && typeof value === "object") return { style: cssOf(value) };
  if (typeof value === "boolean" && /^(data-|aria-|draggable|spellCheck|contentEditable)/.test(name)) {
    return { [name]: String(value) };
  }
  const isPlain = typeof value === "string" || typeof value === "number" || typeof value === "boolean";
  return isPlain ? { [HTML_NAMES[name] ?? name]: value } : undefined;
}

export interface Surroundings {
  constants: Constants;
  isInSvg: boolean;
  /** There a tag such as `<mesh>` may mean anything. */
  isInComponent: boolean;
}

/** The HTML element that a lower-case tag stands for, and those of its attributes that take React. */
export function toElement(
  node: JsxElement,
  { constants, isInSvg, isInComponent }: Surroundings,
): { element: Element; code: Attribute[] } | undefined {
  const { name, attributes, children, position } = node;
  if (!name || componentName(name) || (isInComponent && !isInSvg && !HTML_TAGS.has(name))) return undefined;
  if (TEXT_TAGS.has(name) && children.some((child: ElementContent) => child.type !== "text")) return undefined;
  const converted = attributes.map((attribute) => inHtml(attribute, constants));
  const code = attributes.filter((_, at) => !converted[at]);
  // With what it shows unknown, there is nothing for the theme's steps or a feed to work on.
  if (code.some((each) => !("name" in each) || /^(src|srcSet|children|dangerouslySetInnerHTML)$/.test(each.name))) {
    return undefined;
  }
  const element = (isInSvg ? s : h)(name, Object.assign({}, ...converted) as Properties);
  return { element: { ...element, children, position }, code };
}
