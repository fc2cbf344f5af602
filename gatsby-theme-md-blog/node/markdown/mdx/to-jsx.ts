import type { Element, ElementContent, Properties, RootContent } from "hast";
import { fromHtml } from "hast-util-from-html";
import { toHtml } from "hast-util-to-html";
import { toString } from "hast-util-to-string";
import parseStyle from "inline-style-parser";
import { find, hastToReact, html, svg, type Schema } from "property-information";
import { hasClass, isBlank, VOID_TAGS } from "../tree/elements.js";
import { parseJavaScript } from "./javascript.js";
import { TEXT_TAGS, type JsxElement } from "./plain-jsx.js";
import { MARK, pieceOf, type PostCode } from "./post-code.js";

type Attribute = JsxElement["attributes"][number];

const TABLE_TAGS = new Set(["table", "thead", "tbody", "tfoot", "tr", "colgroup"]);

function attributeOf(name: string, value: unknown): Attribute {
  const data = { estree: parseJavaScript(`(${JSON.stringify(value)})`) };
  return { type: "mdxJsxAttribute", name, value: { type: "mdxJsxAttributeValueExpression", value: "", data } };
}

function styleObject(css: string): Record<string, string> {
  const camelCase = (name: string): string =>
    name.replace(/^-(?=ms-)/, "").replace(/-([a-z])/g, (_, first: string) => first.toUpperCase());
  const declarations = parseStyle(css, { silent: true }).filter((each) => each.type === "declaration");
  return Object.fromEntries(
    declarations.map(({ property, value }) => [property.startsWith("--") ? property : camelCase(property), value]),
  );
}

function attributesOf({ tagName, properties }: Element, schema: Schema): Attribute[] {
  return Object.entries(properties).flatMap(([key, value]: [string, Properties[string]]) => {
    if (key === MARK || value === undefined || value === null || value === false) return [];
    if (key === "style") return attributeOf(key, styleObject(String(value)));
    const info = find(schema, key);
    // React 18 gives a custom element's attributes their names as they are.
    let name = info.space && !tagName.includes("-") ? (hastToReact[info.property] ?? info.property) : info.attribute;
    // React would hold the field to that value.
    if (tagName === "input") name = { value: "defaultValue", checked: "defaultChecked" }[name] ?? name;
    return attributeOf(name, Array.isArray(value) ? value.join(info.commaSeparated ? ", " : " ") : value);
  });
}

/**
 * A finished tree as JSX. What holds no code stays HTML inside its outermost element, which is less to compile, send and
 * hydrate. But a component gets real elements, since it may look at its children.
 */
export function toJsx(nodes: RootContent[], code: PostCode, replacedTags: string[]): ElementContent[] {
  const isReplaced = (element: Element): boolean => replacedTags.includes(element.tagName);
  const holdsCode = ({ children }: Element): boolean =>
    children.some(
      (child) => child.type === "element" && (pieceOf(child, code) || isReplaced(child) || holdsCode(child)),
    );

  function convert(node: RootContent, outerSchema: Schema, isInComponent: boolean): ElementContent[] {
    if (node.type === "text") return [node];
    if (node.type === "raw") {
      return fromHtml(node.value, { fragment: true }).children.flatMap((each) =>
        convert(each, outerSchema, isInComponent),
      );
    }
    if (node.type !== "element") return [];
    const { tagName: name } = node;
    const piece = pieceOf(node, code);
    if (piece && piece.type !== "attributes") {
      if (!("children" in piece)) return [piece];
      return [{ ...piece, children: node.children.flatMap((child) => convert(child, outerSchema, true)) }];
    }

    const schema = name === "svg" ? svg : outerSchema;
    const attributes = [...attributesOf(node, schema), ...(piece?.attributes ?? [])];
    const isSeen = isInComponent || isReplaced(node);
    const isOpaque = TEXT_TAGS.has(name) || name === "svg" || hasClass(node, "katex");
    if ((isOpaque || !isSeen) && !VOID_TAGS.has(name) && !holdsCode(node)) {
      const whole = toHtml({ ...node, properties: {} }, { allowDangerousHtml: true });
      const __html = whole.slice(`<${name}>`.length, -`</${name}>`.length);
      if (name === "textarea") attributes.push(attributeOf("defaultValue", toString(node)));
      else if (__html) attributes.push(attributeOf("dangerouslySetInnerHTML", { __html }));
      return [{ type: "mdxJsxFlowElement", name, attributes, children: [] }];
    }
    const children = node.children
      .filter((child) => !TABLE_TAGS.has(name) || !isBlank(child))
      .flatMap((child) => convert(child, name === "foreignObject" ? html : schema, isSeen));
    return [{ type: "mdxJsxFlowElement", name, attributes, children }];
  }
  return nodes.flatMap((node) => convert(node, html, false));
}
