// Carries a post's code through the HTML tree. The theme's steps know only elements, so each component or expression is
// a `div` or `span` there, marked with its place in a list.
import type { Node } from "estree-jsx";
import type { Element, ElementContent, Nodes, Parents, Root, RootContent } from "hast";
import { fileLine } from "../../content/entry.js";
import { EXCERPT_END } from "../text/separator.js";
import { createElement } from "../tree/elements.js";
import { walk } from "../tree/walk.js";
import type { RenderContext } from "../types.js";
import { constantValue, declaredBy, expressionOf, namesIn, NOT_CONSTANT } from "./javascript.js";
import type { Constants, Statement } from "./javascript.js";
import { toElement, type JsxElement, type Surroundings } from "./plain-jsx.js";

type Expression = Extract<ElementContent, { type: `mdx${string}Expression` }>;

/** The component or expression that a marked element stands for, or the computed attributes of a plain element. */
export type Piece = JsxElement | Expression | ({ type: "attributes" } & Pick<JsxElement, "attributes" | "position">);

export interface PostCode {
  /** Its imports and exports. */
  statements: Statement[];
  pieces: Piece[];
  constants: Constants;
  /** Whether any of its JSX became HTML. */
  hasHtml: boolean;
}

declare module "hast" {
  interface RootData {
    /** Only an MDX post has it. */
    code?: PostCode;
  }
}

export const MDX_TYPES: Extract<RootContent["type"], `mdx${string}`>[] = [
  "mdxjsEsm",
  "mdxFlowExpression",
  "mdxTextExpression",
  "mdxJsxFlowElement",
  "mdxJsxTextElement",
];
export const MARK = "dataMdBlogCode";

/** What every post's code may use without declaring it. Node's globals stand in for the browser's. */
const isProvided = (name: string): boolean =>
  /^(props|frontmatter|require|window|document|location)$/.test(name) || name in globalThis;

const isJsx = (node: Nodes): node is JsxElement =>
  node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement";
const isExpression = (node: Nodes): node is Expression =>
  node.type === "mdxFlowExpression" || node.type === "mdxTextExpression";

/** The MDX nodes of a tree, and every node that has one inside it. */
function nodesWithMdx(tree: Root): Set<Nodes> {
  const found = new Set<Nodes>();
  walk<Nodes>(tree, (node, ancestors) => {
    if (node.type.startsWith("mdx")) for (const each of [...ancestors, node]) found.add(each);
  });
  return found;
}

export const pieceOf = (element: Element, code: PostCode): Piece | undefined =>
  element.properties[MARK] !== undefined ? code.pieces[Number(element.properties[MARK])] : undefined;

/** The JavaScript in a piece, without that of its children. */
export function treesOf(piece: Piece): (Node | null | undefined)[] {
  if (!("attributes" in piece)) return [piece.data?.estree];
  return piece.attributes.map((each) =>
    "name" in each ? (typeof each.value === "object" ? each.value?.data?.estree : undefined) : each.data?.estree,
  );
}

function takeStatements(tree: Root, code: PostCode): void {
  for (const node of tree.children)
    if (node.type === "mdxjsEsm") code.statements.push(...(node.data?.estree?.body ?? []));
  for (const statement of code.statements) {
    for (const name of declaredBy(statement)) code.constants.delete(name);
    const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : undefined;
    if (declaration?.type !== "VariableDeclaration" || declaration.kind !== "const") continue;
    for (const { id, init } of declaration.declarations) {
      const value = constantValue(init, code.constants);
      if (id.type === "Identifier" && value !== NOT_CONSTANT) code.constants.set(id.name, value);
    }
  }
}

/** The text that an expression shows, if that is known now. A comment shows none, but may end the excerpt. */
function evaluate(
  node: Expression,
  code: PostCode,
  { entry, settings, host }: RenderContext,
): ElementContent[] | undefined {
  const expression = expressionOf(node);
  if (!expression) {
    const words = (comment: string): string => comment.replace(/^\W+|\W+$/g, "").toLowerCase();
    const isSeparator = ["truncate", words(settings.markdown.excerptSeparator) || "more"].includes(words(node.value));
    return isSeparator ? [{ type: "comment", value: EXCERPT_END }] : [];
  }
  const value = constantValue(expression, code.constants);
  if (typeof value === "string" || typeof value === "number") return [{ type: "text", value: String(value) }];
  if (value === null || typeof value === "boolean") return [];

  // MDX 1 showed `{name}` in a sentence as text. As code, it could only throw.
  const { variables, hasFunction } = namesIn([expression]);
  const declared = code.statements.flatMap(declaredBy);
  const unknown = !hasFunction && [...variables].find((name) => !declared.includes(name) && !isProvided(name));
  if (!unknown) return undefined;
  host.report({
    severity: "warning",
    kind: "unknown-variable",
    file: entry.file,
    line: fileLine(entry, node.position?.start.line ?? 1),
    message: `${unknown} is not defined, so its braces are shown as text`,
    fix: "Import it, or define it with export const. For a { that is only text, write \\{.",
  });
  return [{ type: "text", value: `{${node.value}}` }];
}

/** Takes the imports and exports out of a tree, and makes HTML of all JSX that needs no React. */
export function readPlainJsx(tree: Root, context: RenderContext): PostCode {
  const { frontmatter } = context.entry;
  const constants: Constants = new Map(Object.entries({ frontmatter, props: { pageContext: { frontmatter } } }));
  const code = tree.data?.code ?? { statements: [], pieces: [], constants, hasHtml: false };
  takeStatements(tree, code);
  const withMdx = nodesWithMdx(tree);

  function convert(node: RootContent, parent: Parents, outer: Surroundings): RootContent[] {
    if (!withMdx.has(node)) return [node];
    if (node.type === "mdxjsEsm") return [];
    if (isExpression(node)) {
      const shown = evaluate(node, code, context);
      const isParagraph = parent.type === "root" && shown?.some((each) => each.type === "text" && each.value.trim());
      return isParagraph ? [createElement("p", {}, shown)] : (shown ?? [node]);
    }
    if (!("children" in node)) return [node];
    const name = isJsx(node) ? (node.name ?? "") : "";
    const here = { ...outer, isInSvg: outer.isInSvg || name === "svg" };
    const isInSvg = here.isInSvg && name !== "foreignObject";
    convertChildren(node, { ...outer, isInSvg, isInComponent: outer.isInComponent || /^[A-Z]/.test(name) });
    if (!isJsx(node)) return [node];
    if (!name && !outer.isInComponent) return node.children;
    const plain = toElement(node, here);
    if (plain) code.hasHtml = true;
    if (!plain?.code.length) return [plain?.element ?? node];
    const piece: Piece = { type: "attributes", attributes: plain.code, position: node.position };
    plain.element.properties[MARK] = String(code.pieces.push(piece) - 1);
    return [plain.element];
  }
  function convertChildren(parent: Parents, surroundings: Surroundings): void {
    parent.children = (parent.children as RootContent[]).flatMap((child) => convert(child, parent, surroundings));
  }
  convertChildren(tree, { constants: code.constants, isInSvg: false, isInComponent: false });
  return code;
}

/** Puts a marked element in the place of each component and expression that is left. */
export function markCode(tree: Root, code: PostCode): void {
  tree.data = { ...tree.data, code };
  walk<Nodes>(tree, (node) => {
    if (!isJsx(node) && !isExpression(node)) return;
    const properties = { [MARK]: String(code.pieces.push({ ...node }) - 1) };
    const tagName = node.type.includes("Flow") ? "div" : "span";
    Object.assign(node, createElement(tagName, properties, isJsx(node) ? node.children : []), { data: undefined });
  });
}
