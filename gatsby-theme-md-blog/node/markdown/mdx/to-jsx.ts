import type { Element, ElementContent, RootContent } from "hast";
import { fromHtml } from "hast-util-from-html";
import { html, svg, type Schema } from "property-information";
import { hasClass, isBlank } from "../tree/elements.js";
import { parseJavaScript } from "./javascript.js";
import { TEXT_TAGS, type JsxElement } from "./plain-jsx.js";
import { pieceOf, type PostCode } from "./post-code.js";
import { contentAsProp, propsOf, type Props } from "./react-props.js";

type Attribute = JsxElement["attributes"][number];

const TABLE_TAGS = new Set(["table", "thead", "tbody", "tfoot", "tr", "colgroup"]);

function attributeOf(name: string, value: unknown): Attribute {
  const data = { estree: parseJavaScript(`(${JSON.stringify(value)})`) };
  return { type: "mdxJsxAttribute", name, value: { type: "mdxJsxAttributeValueExpression", value: "", data } };
}

const schemaOf = ({ tagName }: Element, outer: Schema): Schema => (tagName === "svg" ? svg : outer);

const attributesOf = (props: Props): Attribute[] => Object.entries(props).map((prop) => attributeOf(...prop));

/** The component of src/internal/mdx/static-blocks, by the name that a post's module gives it. */
export const STATIC_BLOCKS = "_StaticBlocks";

/**
 * A finished tree as JSX. What holds no code stays HTML inside its outermost element, which is less to compile, send and
 * hydrate. But a component gets real elements, since it may look at its children.
 */
export function toJsx(nodes: RootContent[], code: PostCode, replacedTags: string[]): ElementContent[] {
  const isReplaced = (element: Element): boolean => replacedTags.includes(element.tagName);
  const needsReact = (element: Element): boolean =>
    Boolean(pieceOf(element, code)) || isReplaced(element) || holdsCode(element);
  const holdsCode = ({ children }: Element): boolean =>
    children.some((child) => child.type === "element" && needsReact(child));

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

    const schema = schemaOf(node, outerSchema);
    const attributes = [...attributesOf(propsOf(node, schema)), ...(piece?.attributes ?? [])];
    const isSeen = isInComponent || isReplaced(node);
    const isOpaque = TEXT_TAGS.has(name) || name === "svg" || hasClass(node, "katex");
    if ((isOpaque || !isSeen) && !holdsCode(node)) {
      attributes.push(...attributesOf(contentAsProp(node)));
      return [{ type: "mdxJsxFlowElement", name, attributes, children: [] }];
    }
    const children = node.children
      .filter((child) => !TABLE_TAGS.has(name) || !isBlank(child))
      .flatMap((child) => convert(child, name === "foreignObject" ? html : schema, isSeen));
    return [{ type: "mdxJsxFlowElement", name, attributes, children }];
  }

  /** A top-level node with no code in it, as the JSON that `StaticBlocks` draws. */
  function asStaticBlock(node: RootContent): string | [string, Props] | undefined {
    if (node.type === "text") return node.value;
    if (node.type !== "element" || needsReact(node)) return undefined;
    return [node.tagName, { ...propsOf(node, schemaOf(node, html)), ...contentAsProp(node) }];
  }

  const converted: ElementContent[] = [];
  const staticBlocks: unknown[] = [];
  function flushStaticBlocks(): void {
    if (!staticBlocks.length) return;
    const attributes = [attributeOf("json", JSON.stringify(staticBlocks.splice(0)))];
    converted.push({ type: "mdxJsxFlowElement", name: STATIC_BLOCKS, attributes, children: [] });
  }
  for (const node of nodes) {
    const block = asStaticBlock(node);
    if (block === undefined) {
      flushStaticBlocks();
      converted.push(...convert(node, html, false));
    } else staticBlocks.push(block);
  }
  flushStaticBlocks();
  return converted;
}
